"""The elements of OWL/XML (OWL 2 XML Serialization), most of which follow the table in `functional/grammar.py`."""

from __future__ import annotations

from sequoia import model
from sequoia.model.vocabulary import OWL
from sequoia.syntax.functional.grammar import NAMED, PRODUCTIONS

# With the namespace and the names of the drafts, which OWL API still reads.
_NAMESPACES = (OWL, "http://www.w3.org/2006/12/owl2-xml#", "")
_OLD_NAMES = {"OWLClass": "Class", "Individual": "NamedIndividual", "Constant": "Literal", "Imports": "Import"}
# What may stand in a place of each sort.
_TYPES: dict[str, type | tuple[type, ...]] = {
    **NAMED,
    "X": model.Axiom,
    "E": model.Entity,
    "C": model.ClassExpression,
    "P": model.ObjectPropertyExpression,
    "Q": (model.ObjectPropertyExpression, model.ObjectPropertyChain),
    "R": model.DataRange,
    "F": model.FacetRestriction,
    "L": model.Literal,
    "I": model.Individual,
    "S": (model.IRI, model.AnonymousIndividual),
    "V": (model.IRI, model.AnonymousIndividual, model.Literal),
    "T": model.RuleAtom,
    "J": (model.Individual, model.Variable),
    "K": (model.Literal, model.Variable),
}
# Name → what the element stands for, and its fields as in PRODUCTIONS.
_ELEMENTS: dict[str, tuple[type, str]] = {
    **{name: (construct, shape) for name, (construct, _, shape) in PRODUCTIONS.items()},
    **dict.fromkeys(("Ontology", "Prefix", "Import"), (type(None), "")),
    **dict.fromkeys(("IRI", "AbbreviatedIRI"), (model.IRI, "")),
    **dict.fromkeys(("Body", "Head"), (tuple, "T*")),
    "AnonymousIndividual": (model.AnonymousIndividual, ""),
    "Literal": (model.Literal, ""),
    "FacetRestriction": (model.FacetRestriction, "U L "),
}


def element_for(tag: str) -> tuple[str, type, str, str] | None:
    """Its name, what it stands for, its fields, and the sorts of place where it may stand."""
    namespace, _, name = tag.rpartition(" ")
    name = _OLD_NAMES.get(name, name)
    if namespace not in _NAMESPACES or name not in _ELEMENTS:
        return None
    construct, shape = _ELEMENTS[name]
    return name, construct, shape, "".join([sort for sort, types in _TYPES.items() if issubclass(construct, types)])
