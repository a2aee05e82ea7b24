"""The result of a SPARQL query: a table for people, the four W3C formats, or the triples of CONSTRUCT.

rdflib writes no TSV, and its XML leaves out the literals 0 and false.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import pyoxigraph
from rdflib import BNode, Literal, URIRef
from rdflib.query import Result

from sequoia.errors import UnsupportedError
from sequoia.model import Ontology
from sequoia.syntax.labels import display_names, printable

# Each row has a term for each variable, or None.
Rows = Sequence[Sequence[Any]]

_GRAPH_FORMATS = {
    "text": pyoxigraph.RdfFormat.TURTLE,
    "turtle": pyoxigraph.RdfFormat.TURTLE,
    "ntriples": pyoxigraph.RdfFormat.N_TRIPLES,
    "xml": pyoxigraph.RdfFormat.RDF_XML,
    "json": pyoxigraph.RdfFormat.JSON_LD,
}
_XML_START = ['<?xml version="1.0" encoding="utf-8"?>', '<sparql xmlns="http://www.w3.org/2005/sparql-results#">']
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})
# A longer cell does not widen its column.
_WIDEST = 60


def lines(result: Result, name: str, ontology: Ontology) -> list[str]:
    if result.type == "ASK":
        word = str(result.askAnswer).lower()
        if name == "xml":
            return [*_XML_START, "<head/>", f"<boolean>{word}</boolean>", "</sparql>"]
        return [f'{{"head": {{}}, "boolean": {word}}}' if name == "json" else word]
    if result.graph is not None:
        triples = sorted(result.graph, key=lambda triple: list(map(_as_turtle, triple)))
        if name in _GRAPH_FORMATS:
            return _document(triples, name, {prefix: str(iri) for prefix, iri in result.graph.namespaces()})
        return FORMATS[name](["subject", "predicate", "object"], triples, ontology)
    variables = result.vars or []
    rows = [tuple(map(solution.get, variables)) for solution in result.bindings]
    return FORMATS[name](list(map(str, variables)), rows, ontology)


def _cells(rows: Rows, write: Callable[[Any], str]) -> list[list[str]]:
    """Writes each term once. Equal terms are one object, and rdflib is slow to compare them."""
    terms = {id(term): term for row in rows for term in row}
    texts = {key: "" if term is None else write(term) for key, term in terms.items()}
    return [[texts[id(term)] for term in row] for row in rows]


def _text(variables: list[str], rows: Rows, ontology: Ontology) -> list[str]:
    names = display_names(list({str(term) for row in rows for term in row if isinstance(term, URIRef)}), ontology)

    def write(term: Any) -> str:
        if isinstance(term, Literal):
            return printable(f"{term}@{term.language}" if term.language else str(term)) or '""'
        return names[str(term)] if isinstance(term, URIRef) else f"_:{term}"

    table = [[f"?{variable}" for variable in variables], *_cells(rows, write)]
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(*table, strict=True)]
    table.insert(1, ["-" * width for width in widths])
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in table]


def _tsv(variables: list[str], rows: Rows, _: Ontology) -> list[str]:
    return ["\t".join([f"?{variable}" for variable in variables]), *map("\t".join, _cells(rows, _as_turtle))]


def _as_turtle(term: Any) -> str:
    if isinstance(term, Literal):
        suffix = f"@{term.language}" if term.language else f"^^{_as_turtle(term.datatype)}" if term.datatype else ""
        return f'"{str(term).translate(_ESCAPES)}"{suffix}'
    if isinstance(term, BNode):
        return f"_:{term}"
    return "<" + re.sub(r'[\0- <>"{}|^`\\]', lambda match: f"\\u{ord(match[0]):04X}", str(term)) + ">"


def _csv(variables: list[str], rows: Rows, _: Ontology) -> list[str]:
    def write(term: Any) -> str:
        text = f"_:{term}" if isinstance(term, BNode) else str(term)
        return '"' + text.replace('"', '""') + '"' if re.search('[",\r\n]', text) else text

    # A line ends in CR LF. An empty one would be read as no row at all.
    return [(",".join(row) or '""') + "\r" for row in [variables, *_cells(rows, write)]]


def _described(term: Any) -> dict[str, str]:
    if not isinstance(term, Literal):
        return {"type": "bnode" if isinstance(term, BNode) else "uri", "value": str(term)}
    extra = {"xml:lang": term.language} if term.language else {"datatype": str(term.datatype)} if term.datatype else {}
    return {"type": "literal", "value": str(term), **extra}


def _json(variables: list[str], rows: Rows, _: Ontology) -> list[str]:
    encode = json.JSONEncoder(ensure_ascii=False).encode
    keys = [f"{encode(variable)}: " for variable in variables]
    cells = _cells(rows, lambda term: encode(_described(term)))
    found = ["{" + ", ".join([key + cell for key, cell in zip(keys, row, strict=True) if cell]) + "}," for row in cells]
    found[-1:] = [line[:-1] for line in found[-1:]]
    return [f'{{"head": {{"vars": {encode(variables)}}}, "results": {{"bindings": [', *found, "]}}"]


def _xml(variables: list[str], rows: Rows, _: Ontology) -> list[str]:
    def write(term: Any) -> str:
        attributes = _described(term)
        tag, text = attributes.pop("type"), escape(_for_xml(attributes.pop("value")), {"\r": "&#13;"})
        return f"<{tag}{''.join([f' {key}={quoteattr(value)}' for key, value in attributes.items()])}>{text}</{tag}>"

    def result(row: list[str]) -> str:
        bound = [f'<binding name="{name}">{cell}</binding>' for name, cell in zip(variables, row, strict=True) if cell]
        return f"<result>{''.join(bound)}</result>"

    head = "".join([f'<variable name="{name}"/>' for name in variables])
    results = map(result, _cells(rows, write))
    return [*_XML_START, f"<head>{head}</head>", "<results>", *results, "</results>", "</sparql>"]


def _for_xml(text: str) -> str:
    if _NOT_XML.search(text):
        raise UnsupportedError(f"XML cannot hold the control character in {text!r}; use another format")
    return text


def _document(triples: Rows, name: str, prefixes: dict[str, str]) -> list[str]:
    text = "".join([" ".join(row) + " .\n" for row in _cells(triples, _as_turtle)])
    used = {
        prefix: iri
        for prefix, iri in prefixes.items()
        if f"<{iri}" in text and re.fullmatch(r"([A-Za-z][\w-]*)?", prefix)
    }
    try:
        parsed = pyoxigraph.parse(_for_xml(text) if name == "xml" else text, pyoxigraph.RdfFormat.N_TRIPLES)
        written = pyoxigraph.serialize(parsed, format=_GRAPH_FORMATS[name], prefixes=used) or b""
    except (SyntaxError, ValueError, OSError) as error:
        raise UnsupportedError(f"the triples cannot be written as RDF: {error}") from error
    return written.decode().removesuffix("\n").split("\n") if written else []


FORMATS = {"text": _text, "tsv": _tsv, "csv": _csv, "json": _json, "xml": _xml}
