"""Tells the syntaxes apart by how a document begins, and names the files that are no ontology."""

from __future__ import annotations

from sequoia.errors import ReadError

FUNCTIONAL, MANCHESTER, OBO, TURTLE, XML, OWL_XML, RDF_XML, JSON = range(8)

_COMMENTS = rb"(?:\s+|[#!][^\r\n]*)*+"
_XML_ROOTS = (b"<rdf:RDF ", b"<rdf:RDF\n", b"<Ontology ", b"<!DOCTYPE rdf:RDF", b"<!DOCTYPE Ontology")
_NO_ONTOLOGY = {
    rb"(?is)(?:<\?xml[^>]*>|<!--.*?-->|\s)*+<(?:!doctype\s+html|html|head|body)[\s>]": (
        "an HTML page, not an ontology; a download may have saved an error page or a preview"
    ),
    rb"version https://(?:git-lfs|hawser)": "a Git LFS pointer, not the ontology; fetch that with 'git lfs pull'",
    rb"BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf": "compressed, but not with gzip or zip; unpack it first",
    rb"```": "Markdown, not an ontology; remove the lines with ``` around it",
    rb"//[^\n]*+\s*+[{\[]": "JSON with a comment, which JSON does not allow; remove the lines with //",
    rb"%PDF-": "a PDF document, not an ontology",
}
_OPENINGS = {
    rb"\{\s*+(?:[\"']|\}?\s*+\Z|//|/\*)|\[\s*+[{\"]": JSON,
    rb"(?:Prefix|Ontology)(?:\s|#[^\n]*)*+(?:\(|\Z)": FUNCTIONAL,
    rb"(?:Prefix|Ontology|Import|Class|(?:Object|Data|Annotation)Property|Individual|Datatype):": MANCHESTER,
    # An IRI has no blank before its >, and the root of RDF/XML or OWL/XML has at least a namespace there.
    rb"<[?!]|<[\w.:-]+(?:\s|/>|\Z)|<Ontology>|<([\w.:-]+)>(?s:.*)</\1>": XML,
    rb"\[(?:Term|Typedef|Instance)\]": OBO,
    rb"@prefix|@base|(?i:prefix|base|graph)[\s<]|<|_:|\[|\(|\{": TURTLE,
    rb"format-version:|[a-z][\w-]*:[ \t]": OBO,
}


class NoOntologyError(ReadError):
    """The file is no damaged ontology, but something else."""


def syntax_of(data: bytes, source: str) -> int:
    """N-Triples, TriG and N-Quads count as Turtle, since they may begin like it."""
    # The usual openings are spared regular expressions, whose import takes longer than reading a small file.
    for line in data[:4096].splitlines():
        if line.startswith((b"@prefix", b"@base", b"PREFIX ", b"format-version:")):
            return OBO if line.startswith(b"f") else TURTLE
        if line.strip()[:1] not in (b"", b"#"):
            break
    if data.startswith(_XML_ROOTS, past_comments(data, 0)):
        return XML
    import re

    comments = re.match(_COMMENTS, data)
    start = comments.end() if comments else 0
    if start == len(data):
        raise ReadError("the file is empty" + (" but for comments" if data.strip() else ""), source)
    for pattern, what in _NO_ONTOLOGY.items():
        if re.compile(pattern).match(data, start):
            raise NoOntologyError(f"this is {what}", source)
    for pattern, syntax in _OPENINGS.items():
        if re.compile(pattern).match(data, start):
            return syntax
    opening = data[start : start + 40].splitlines()[0].decode(errors="replace")
    expected = (
        "RDF/XML, Turtle, N-Triples, TriG, N-Quads, JSON-LD, OWL/XML, functional syntax, Manchester syntax or OBO"
    )
    raise ReadError(f"expected {expected}, found {opening!r}", source, data.count(b"\n", 0, start) + 1)


def past_comments(data: bytes, at: int, instructions: bool = True) -> int:
    """Those of XML. Also passes white space, and processing instructions if asked to."""
    while True:
        if data[at : at + 1].isspace():
            at += 1
        elif data.startswith(b"<!--", at) and (end := data.find(b"-->", at + 4)) > 0:
            at = end + 3
        elif instructions and data.startswith(b"<?", at) and (end := data.find(b"?>", at + 2)) > 0:
            at = end + 2
        else:
            return at


def xml_syntax_of(prepared: bytes, source: str) -> int:
    """The root of RDF/XML may be any node, if that is the only one."""
    at = past_comments(prepared, 0)
    tag = prepared[at : prepared.find(b">", at)]
    if tag.startswith((b"<rdf:RDF ", b"<rdf:RDF\n")):
        return RDF_XML
    if tag.startswith(b"<Ontology ") and b":about" not in tag and b":ID" not in tag:
        return OWL_XML
    import re

    root = re.compile(rb"<((?:[^\s:/>]+:)?([^\s/>]*))([^>]*)").match(prepared, at)
    name, local_name, attributes = root.groups() if root else (b"", b"", b"")
    if local_name == b"Ontology" and not re.search(rb":(?:about|ID)\s*=", attributes):
        return OWL_XML
    if local_name != b"RDF" and b"/22-rdf-syntax-ns#" not in attributes:
        raise NoOntologyError(f"this is XML, but <{name.decode()}> starts neither RDF/XML nor OWL/XML", source)
    return RDF_XML
