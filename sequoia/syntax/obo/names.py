"""The IRIs that OBO's IDs and tags stand for (OBO Flat File Format 1.4, §5.8 and §5.9), as OWL API gives them."""

from __future__ import annotations

import re

from sequoia.model import AnnotationProperty
from sequoia.model.vocabulary import OWL, RDFS, STANDARD_PREFIXES
from sequoia.syntax.obo.stanzas import NAMED, Stanzas, unescape

OBO = "http://purl.obolibrary.org/obo/"
OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#"

# Any other tag is a local name in oboInOwl.
_TAGS = {
    "name": RDFS + "label",
    "comment": RDFS + "comment",
    "remark": RDFS + "comment",
    "is_obsolete": OWL + "deprecated",
    "def": OBO + "IAO_0000115",
    "expand_expression_to": OBO + "IAO_0000424",
    "expand_assertion_to": OBO + "IAO_0000425",
    "is_anti_symmetric": OBO + "IAO_0000427",
    "replaced_by": OBO + "IAO_0100001",
    "alt_id": OBO_IN_OWL + "hasAlternativeId",
    "format-version": OBO_IN_OWL + "hasOBOFormatVersion",
    "namespace": OBO_IN_OWL + "hasOBONamespace",
    "namespace-id-rule": OBO_IN_OWL + "NamespaceIdRule",
    "scope": OBO_IN_OWL + "hasScope",
    "subset": OBO_IN_OWL + "inSubset",
    "subsetdef": OBO_IN_OWL + "SubsetProperty",
    "synonymtypedef": OBO_IN_OWL + "SynonymTypeProperty",
    "has_synonym_type": OBO_IN_OWL + "hasSynonymType",
    "xref": OBO_IN_OWL + "hasDbXref",
    **{scope: f"{OBO_IN_OWL}has{scope.title()}Synonym" for scope in ("EXACT", "BROAD", "NARROW", "RELATED")},
}
XREF_TAGS = ("xref", "xref_analog", "xref_unknown")
_NOT_IN_IRI = re.compile("[\0- <>]")
_UNSAFE = re.compile(r"[^A-Za-z0-9._*-]")


class Names:
    def __init__(self, document: Stanzas) -> None:
        self.ontology_id = "TEMP"
        self.prefixes: dict[str, str] = {}
        self.properties: dict[str, AnnotationProperty] = {}
        self._iris: dict[str, str] = {}
        self._expansions: dict[str, str] = {}
        for clause in document.header:
            if clause[0] == "ontology":
                self.ontology_id = document.text(clause)[0]
            elif clause[0] == "idspace":
                words = document.parts(clause, NAMED)[0][0].split()
                if len(words) < 2:
                    raise document.error(clause, "expected a prefix and an IRI after idspace:")
                self.prefixes[words[0]] = unescape(words[1])
        for name, clauses in document.typedefs.items():
            found = [document.parts(clause, NAMED)[0][0].strip() for clause in clauses if clause[0] in XREF_TAGS]
            self._note_xrefs(name, [unescape(xref) for xref in found if xref])

    def _note_xrefs(self, name: str, xrefs: list[str]) -> None:
        """A relation such as part_of is shorthand for its xref, and one in RO or BFO is preferred."""
        others = [xref for xref in xrefs if xref != name]
        preferred = [xref for xref in others if xref.partition(":")[0] in ("RO", "BFO")]
        if preferred or (others and ":" not in name):
            self._expansions[name] = (preferred or others)[0]

    def expansion(self, name: str) -> str:
        return self._expansions.get(name, name)

    def relation(self, name: str) -> str:
        return self.iri(self.expansion(name))

    def iri(self, name: str) -> str:
        prefix, _, local = name.partition(":")
        # Nearly every ID is a prefix and a number, which needs no escape.
        if local.isalnum() and local.isascii():
            return (self._iris.get(prefix + ":") or self.iri(prefix + ":")) + local
        iri = self._iris.get(name)
        if iri is None:
            iri = self._iris[name] = _encode(
                self._translate(name if ":" in name else self.expansion(name)), _NOT_IN_IRI
            )
        return iri

    def _translate(self, name: str) -> str:
        prefix, colon, local = name.partition(":")
        if not colon:
            return f"{OBO}{self.ontology_id}#{_encode(name)}"
        if prefix in ("http", "https", "ftp", "urn"):
            return name
        namespace = self.prefixes.get(prefix) or STANDARD_PREFIXES.get(prefix)
        return (namespace or f"{OBO}{prefix}{'_#' if '_' in local else '_'}") + _encode(local)

    def tag(self, tag: str) -> AnnotationProperty:
        if tag not in self.properties:
            iri = _TAGS.get(tag) or (self.iri(tag) if ":" in tag else OBO_IN_OWL + _encode(tag))
            self.properties[tag] = AnnotationProperty(iri)
        return self.properties[tag]


def _encode(text: str, unsafe: re.Pattern[str] = _UNSAFE) -> str:
    if not unsafe.search(text):
        return text
    return unsafe.sub(lambda match: "".join([f"%{byte:02X}" for byte in match[0].encode()]), text)
