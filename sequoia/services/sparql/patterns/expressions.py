"""Reads the blank nodes of a pattern as lists and expressions, by the mapping of OWL 2 to RDF.

Where the triples leave open what kind of thing a variable is, there is a *reading* for each kind.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import product
from math import prod
from typing import Any, NoReturn

from sequoia import model
from sequoia.clausify.roles import inverse_of
from sequoia.datatypes import DatatypeError, value_of
from sequoia.errors import LimitError, UnsupportedError
from sequoia.model import Class, DataProperty, Datatype, Literal, NamedIndividual, ObjectProperty, Variable
from sequoia.model.entities import RIVAL_KINDS
from sequoia.model.fields import CARDINALITY_LIMIT, NESTING_LIMIT, TOO_DEEP
from sequoia.model.vocabulary import LITERAL, OWL, RDF, RDFS, THING, XSD
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.patterns.templates import placeholder
from sequoia.services.sparql.patterns.vocabulary import domain, unknown_names

Node = str | Literal | Variable
Triple = tuple[Node, Node, Node]
Readings = list[Any]

TYPE = RDF + "type"
DECLARATIONS: dict[Node, type] = {
    OWL + "Class": Class,
    RDFS + "Class": Class,
    RDFS + "Datatype": Datatype,
    OWL + "ObjectProperty": ObjectProperty,
    OWL + "DatatypeProperty": DataProperty,
    OWL + "AnnotationProperty": model.AnnotationProperty,
    OWL + "NamedIndividual": NamedIndividual,
}
_MOST_READINGS = 4096
_BOOLEANS = {
    "intersectionOf": (model.ObjectIntersectionOf, model.DataIntersectionOf),
    "unionOf": (model.ObjectUnionOf, model.DataUnionOf),
}
_QUANTIFIERS = {
    "someValuesFrom": (model.ObjectSomeValuesFrom, model.DataSomeValuesFrom),
    "allValuesFrom": (model.ObjectAllValuesFrom, model.DataAllValuesFrom),
}
_CARDINALITIES = {
    name: makers
    for names, makers in {
        ("minCardinality", "minQualifiedCardinality"): (model.ObjectMinCardinality, model.DataMinCardinality),
        ("maxCardinality", "maxQualifiedCardinality"): (model.ObjectMaxCardinality, model.DataMaxCardinality),
        ("cardinality", "qualifiedCardinality"): (model.ObjectExactCardinality, model.DataExactCardinality),
    }.items()
    for name in names
}
_FACETS = (
    "length",
    "minLength",
    "maxLength",
    "pattern",
    "minInclusive",
    "minExclusive",
    "maxInclusive",
    "maxExclusive",
)
_OWL_PARTS = (
    *(*_BOOLEANS, *_QUANTIFIERS, *_CARDINALITIES, "complementOf", "oneOf", "onProperty", "hasValue", "hasSelf"),
    *("onClass", "onDataRange", "onDatatype", "withRestrictions", "datatypeComplementOf", "members"),
    *("distinctMembers", "sourceIndividual", "assertionProperty", "targetIndividual", "targetValue"),
)
# The predicates that describe a blank node, with their short names.
PARTS: dict[Node, str] = {
    **{OWL + name: name for name in _OWL_PARTS},
    **{XSD + name: XSD + name for name in _FACETS},
    RDF + "langRange": RDF + "langRange",
    RDF + "first": "first",
    RDF + "rest": "rest",
}
_EXPRESSION_TYPES = (OWL + "Restriction", OWL + "Class", RDFS + "Class", RDFS + "Datatype", RDF + "List")


def is_blank(node: Node) -> bool:
    return isinstance(node, Variable) and node.iri.startswith("_:")


def refuse(reason: str) -> NoReturn:
    raise UnsupportedError(f"the pattern is outside the OWL 2 Direct Semantics regime: {reason}")


def combined(make: Callable[..., Any], *choices: Sequence[Any]) -> Readings:
    if prod(map(len, choices)) > _MOST_READINGS:
        raise LimitError(
            "the pattern can be read in too many ways; declare its variables, as in ?p a owl:ObjectProperty"
        )
    return [make(*parts) for parts in product(*choices)]


class Expressions:
    """`parts` describes each blank node that is an expression or a list. `statements` are the other triples."""

    def __init__(self, known: Knowledge, triples: Sequence[Triple]) -> None:
        self.parts: dict[Node, dict[str, Node]] = {}
        self.used: set[Node] = set()
        self._known = known
        self._open: list[Node] = []
        self._declared: dict[Node, set[type]] = {}
        others = [triple for triple in dict.fromkeys(triples) if not self._describes(*triple)]
        self.statements = [
            (s, p, o) for s, p, o in others if not (s in self.parts and p == TYPE and o in _EXPRESSION_TYPES)
        ]
        for s, p, o in self.statements:
            if p == TYPE and o in DECLARATIONS:
                self._declared.setdefault(s, set()).add(DECLARATIONS[o])

    def _describes(self, s: Node, p: Node, o: Node) -> bool:
        name = "inverseOf" if p == OWL + "inverseOf" else PARTS.get(p)
        if name is None or not is_blank(s):
            return False
        parts = self.parts.setdefault(s, {})
        if name in parts and name != "inverseOf":
            refuse(f"a blank node has {name} twice")
        return parts.setdefault(name, o) == o

    def best(self, readings: Iterable[Any]) -> Readings:
        """Those with the fewest names that the ontology does not have as that kind."""
        ranked = [(len(unknown_names(self._known, reading)), reading) for reading in readings]
        fewest = min([rank for rank, _ in ranked], default=0)
        return [reading for rank, reading in ranked if rank == fewest]

    def named(self, node: Node, kind: type) -> Readings:
        """The node as a name of this kind, as a literal, or, for `IRI`, as any part of an annotation."""
        if node in self.parts:
            return []
        if isinstance(node, Variable):
            declared = self._declared.get(node, ())
            if kind not in declared and any({kind, other} == set(pair) for other in declared for pair in RIVAL_KINDS):
                return []
            return [placeholder(node.iri, kind)]
        if isinstance(node, Literal):
            return [node] if kind in (Literal, model.IRI) else []
        return [] if kind is Literal else [kind(node)]

    def items(self, node: Node) -> list[Node]:
        cells: dict[Node, Node] = {}
        while node != RDF + "nil":
            parts = self.parts.get(node, {})
            if parts.keys() != {"first", "rest"} or node in cells:
                refuse("expected a list, written out as in (:A :B)")
            cells[node], node = parts["first"], parts["rest"]
        self.used.update(cells)
        return list(cells.values())

    def each(self, node: Node, kind: type, least: int = 1) -> Readings:
        """The readings of a list, as tuples."""
        items = self.items(node)
        if len(items) < least:
            refuse(f"a list has fewer than {least} members")
        return combined(lambda *parts: parts, *[self.read(item, kind) for item in items])

    def read(self, node: Node, kind: type) -> Readings:
        """Like `named`, but `Class`, `Datatype` and `ObjectProperty` include their expressions."""
        if node not in self.parts:
            return self.named(node, kind)
        if node in self._open:
            refuse("an expression contains itself")
        if len(self._open) >= NESTING_LIMIT:
            raise LimitError(TOO_DEEP)
        self.used.add(node)
        self._open.append(node)
        parts = self.parts[node]
        if kind is Class:
            readings = self._restriction(parts) if "onProperty" in parts else self._boolean(parts, Class)
        elif kind is Datatype:
            readings = self._boolean(parts, Datatype) + self._facets(parts)
        elif kind is ObjectProperty and parts.keys() == {"inverseOf"}:
            readings = combined(inverse_of, self.read(parts["inverseOf"], kind))
        else:
            readings = []
        self._open.pop()
        return self.best(readings)

    def _boolean(self, parts: dict[str, Node], kind: type) -> Readings:
        (name, node), *others = parts.items()
        is_data = kind is Datatype
        if others:
            return []
        if name in _BOOLEANS:
            return combined(_BOOLEANS[name][is_data], self.each(node, kind))
        if name == "oneOf" and is_data:
            return combined(model.DataOneOf, self.each(node, Literal))
        if name == "oneOf":
            return combined(model.ObjectOneOf, self.each(node, NamedIndividual))
        if name == ("datatypeComplementOf" if is_data else "complementOf"):
            return combined(model.DataComplementOf if is_data else model.ObjectComplementOf, self.read(node, kind))
        return []

    def _facets(self, parts: dict[str, Node]) -> Readings:
        if parts.keys() != {"onDatatype", "withRestrictions"}:
            return []
        facets = []
        for item in self.items(parts["withRestrictions"]):
            described = list(self.parts.get(item, {}).items())
            if len(described) != 1 or ":" not in described[0][0] or not isinstance(described[0][1], Literal):
                refuse("each of owl:withRestrictions must be one facet with a literal, as in [ xsd:minInclusive 18 ]")
            self.used.add(item)
            facets.append(model.FacetRestriction(described[0][0], described[0][1]))
        if not isinstance(parts["onDatatype"], str):
            refuse("owl:onDatatype needs the name of a datatype")
        return [model.DatatypeRestriction(Datatype(parts["onDatatype"]), tuple(facets))]

    def _restriction(self, parts: dict[str, Node]) -> Readings:
        objects, data = self.read(parts["onProperty"], ObjectProperty), self.named(parts["onProperty"], DataProperty)
        if isinstance(parts["onProperty"], Variable) and not domain(self._known, DataProperty) and objects:
            data = []
        names = [name for name in parts if name not in ("onProperty", "onClass", "onDataRange")]
        if len(names) != 1 or len(parts) > 2 + (names[0] in _CARDINALITIES):
            refuse("a restriction needs owl:onProperty and just one condition, such as owl:someValuesFrom")
        name, node = names[0], parts[names[0]]
        if name in _QUANTIFIERS:
            of_objects, of_data = _QUANTIFIERS[name]
            found = combined(of_objects, objects, self.read(node, Class))
            return found + combined(of_data, data, self.read(node, Datatype))
        if name == "hasValue":
            found = combined(model.ObjectHasValue, objects, self.named(node, NamedIndividual))
            return found + combined(model.DataHasValue, data, self.named(node, Literal))
        if name == "hasSelf" and isinstance(node, Literal) and node.lexical_form in ("true", "1"):
            return combined(model.ObjectHasSelf, objects)
        if name not in _CARDINALITIES:
            return []
        classes, ranges = [THING], [LITERAL]
        if "onClass" in parts:
            classes, ranges = self.read(parts["onClass"], Class), []
        elif "onDataRange" in parts:
            classes, ranges = [], self.read(parts["onDataRange"], Datatype)
        number = [_cardinality(name, node)]
        counting_objects, counting_data = _CARDINALITIES[name]
        return combined(counting_objects, number, objects, classes) + combined(counting_data, number, data, ranges)


def _cardinality(name: str, node: Node) -> int:
    try:
        number = value_of(node) if isinstance(node, Literal) else None
    except DatatypeError:
        number = None
    if type(number) is not int or not 0 <= number <= CARDINALITY_LIMIT:
        refuse(f"owl:{name} needs a whole number from 0 to {CARDINALITY_LIMIT:,}, and cannot be a variable")
    return number
