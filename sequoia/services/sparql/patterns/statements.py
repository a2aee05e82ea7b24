"""Reads the triples of a pattern as axioms with variables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from sequoia import model
from sequoia.model import (
    IRI,
    AnnotationProperty,
    Class,
    DataProperty,
    Datatype,
    Literal,
    NamedIndividual,
    ObjectProperty,
    Variable,
)
from sequoia.model.vocabulary import ANNOTATION_PROPERTIES, LOGICAL_ENTITIES, OWL, RDF, RDFS, SWRL
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.patterns.expressions import (
    DECLARATIONS,
    PARTS,
    TYPE,
    Expressions,
    Node,
    Readings,
    Triple,
    combined,
    is_blank,
    refuse,
)
from sequoia.services.sparql.patterns.vocabulary import domain, unknown_names
from sequoia.syntax.functional.writer import abbreviate

_PROPERTIES = (ObjectProperty, DataProperty, AnnotationProperty)
_BUILT_IN = {entity.iri for entity in (*LOGICAL_ENTITIES, *ANNOTATION_PROPERTIES)}
# For each predicate, the axioms that it can state, with the kinds of subject and object.
_BINARY: dict[Node, list[tuple[Any, type, type]]] = {
    TYPE: [(lambda a, c: model.ClassAssertion(c, a), NamedIndividual, Class)],
    RDFS + "subClassOf": [(model.SubClassOf, Class, Class)],
    RDFS + "subPropertyOf": [
        (model.SubObjectPropertyOf, ObjectProperty, ObjectProperty),
        (model.SubDataPropertyOf, DataProperty, DataProperty),
        (model.SubAnnotationPropertyOf, AnnotationProperty, AnnotationProperty),
    ],
    RDFS + "domain": [
        (model.ObjectPropertyDomain, ObjectProperty, Class),
        (model.DataPropertyDomain, DataProperty, Class),
        (model.AnnotationPropertyDomain, AnnotationProperty, IRI),
    ],
    RDFS + "range": [
        (model.ObjectPropertyRange, ObjectProperty, Class),
        (model.DataPropertyRange, DataProperty, Datatype),
        (model.AnnotationPropertyRange, AnnotationProperty, IRI),
    ],
    OWL + "inverseOf": [(model.InverseObjectProperties, ObjectProperty, ObjectProperty)],
}
_SYMMETRIC: dict[Node, dict[type, type]] = {
    OWL + "equivalentClass": {Class: model.EquivalentClasses},
    OWL + "disjointWith": {Class: model.DisjointClasses},
    OWL + "sameAs": {NamedIndividual: model.SameIndividual},
    OWL + "differentFrom": {NamedIndividual: model.DifferentIndividuals},
    OWL + "equivalentProperty": {
        ObjectProperty: model.EquivalentObjectProperties,
        DataProperty: model.EquivalentDataProperties,
    },
    OWL + "propertyDisjointWith": {
        ObjectProperty: model.DisjointObjectProperties,
        DataProperty: model.DisjointDataProperties,
    },
}
_LISTS: dict[Node, dict[type, type]] = {
    OWL + "AllDifferent": _SYMMETRIC[OWL + "differentFrom"],
    OWL + "AllDisjointClasses": _SYMMETRIC[OWL + "disjointWith"],
    OWL + "AllDisjointProperties": _SYMMETRIC[OWL + "propertyDisjointWith"],
}
_CHARACTERISTICS: dict[Node, dict[type, type]] = {
    OWL + kind.__name__.replace("Object", ""): {ObjectProperty: kind}
    for kind in model.ObjectPropertyCharacteristic.__subclasses__()
}
_CHARACTERISTICS[OWL + "FunctionalProperty"][DataProperty] = model.FunctionalDataProperty


def templates_of(known: Knowledge, triples: Sequence[Triple], prefixes: Mapping[str, str]) -> list[Readings]:
    """For each statement, its readings. Raises UnsupportedError for triples that state no axiom of OWL 2."""
    reader = _Statements(known, triples, prefixes)
    templates = [reader.readings(*triple) for triple in reader.statements]
    if loose := [parts for node, parts in reader.parts.items() if node not in reader.used]:
        refuse(f"the blank node with {' and '.join(loose[0])} is part of no axiom")
    return templates


class _Statements(Expressions):
    def __init__(self, known: Knowledge, triples: Sequence[Triple], prefixes: Mapping[str, str]) -> None:
        super().__init__(known, triples)
        self._prefixes = prefixes

    def readings(self, s: Node, p: Node, o: Node) -> Readings:
        found = self.best(self._typing(s, o) if p == TYPE else self._statement(s, p, o))
        # A name on the left of a definition is a datatype only if it cannot be a class.
        if p == OWL + "equivalentClass" and (not found or unknown_names(self._known, found[0])):
            defined = combined(model.DatatypeDefinition, self.named(s, Datatype), self.read(o, Datatype))
            found = self.best(found + defined)
        if not found:
            refuse(f"{self._shown(s, p, o)} is no axiom of OWL 2")
        return found

    def _typing(self, s: Node, o: Node) -> Readings:
        if o in DECLARATIONS:
            return combined(model.Declaration, self.named(s, DECLARATIONS[o]))
        if o in _CHARACTERISTICS:
            return [make(p) for kind, make in _CHARACTERISTICS[o].items() for p in self.read(s, kind)]
        parts = self.parts.get(s, {})
        if o in _LISTS and list(parts) in (["members"], ["distinctMembers"]):
            self.used.add(s)
            (members,) = parts.values()
            return [make(each) for kind, make in _LISTS[o].items() for each in self.each(members, kind, 2)]
        if o == OWL + "NegativePropertyAssertion" and len(parts) == 3:
            self.used.add(s)
            return self._denial(parts)
        if o == OWL + "Restriction":
            self._refuse_structure(s, TYPE, o)
        if self._is_reserved(o, Class):
            return []
        return self._statement(s, TYPE, o)

    def _denial(self, parts: dict[str, Node]) -> Readings:
        match parts:
            case {"assertionProperty": p, "sourceIndividual": s, "targetIndividual": o}:
                ends = self.named(s, NamedIndividual), self.named(o, NamedIndividual)
                return combined(model.NegativeObjectPropertyAssertion, self.read(p, ObjectProperty), *ends)
            case {"assertionProperty": p, "sourceIndividual": s, "targetValue": o}:
                ends = self.named(s, NamedIndividual), self.named(o, Literal)
                return combined(model.NegativeDataPropertyAssertion, self.named(p, DataProperty), *ends)
        return []

    def _statement(self, s: Node, p: Node, o: Node) -> Readings:
        found = []
        if p in _BINARY:
            for make, left, right in _BINARY[p]:
                if not (right is IRI and isinstance(o, Literal)):
                    found += combined(make, self.read(s, left), self.read(o, right))
        elif p in _SYMMETRIC:
            for kind, make in _SYMMETRIC[p].items():
                found += map(make, combined(lambda *pair: pair, self.read(s, kind), self.read(o, kind)))
        elif p == OWL + "disjointUnionOf":
            found = combined(model.DisjointUnion, self.named(s, Class), self.each(o, Class, 2))
        elif p == OWL + "propertyChainAxiom":
            chains = combined(model.ObjectPropertyChain, self.each(o, ObjectProperty, 2))
            found = combined(model.SubObjectPropertyOf, chains, self.read(s, ObjectProperty))
        elif p == OWL + "hasKey":
            keys = [self.read(key, ObjectProperty) + self.named(key, DataProperty) for key in self.items(o)]
            found = combined(_key, self.read(s, Class), *map(self.best, keys))
        elif not self._is_reserved(p, *_PROPERTIES):
            found = self._assertions(s, p, o)
        elif p in PARTS:
            self._refuse_structure(s, p, o)
        return found

    def _assertions(self, s: Node, p: Node, o: Node) -> Readings:
        source = self.named(s, NamedIndividual)
        subject = [] if isinstance(s, Literal) else self.named(s, IRI)
        return [
            *combined(
                model.ObjectPropertyAssertion, self.named(p, ObjectProperty), source, self.named(o, NamedIndividual)
            ),
            *combined(model.DataPropertyAssertion, self.named(p, DataProperty), source, self.named(o, Literal)),
            *combined(model.AnnotationAssertion, self.named(p, AnnotationProperty), subject, self.named(o, IRI)),
        ]

    def _is_reserved(self, node: Node, *kinds: type) -> bool:
        """Whether it is a word of RDF or OWL that the ontology does not use as a name of its own."""
        if not isinstance(node, str) or not node.startswith((OWL, RDF, RDFS, SWRL)) or node in _BUILT_IN:
            return False
        return not any(node in domain(self._known, kind) for kind in kinds)

    def _refuse_structure(self, s: Node, p: Node, o: Node) -> None:
        refuse(
            f"in {self._shown(s, p, o)}, the subject must be a blank node that spells out a whole expression, "
            "as in ?c rdfs:subClassOf [ owl:onProperty ?p ; owl:someValuesFrom ?d ]"
        )

    def _shown(self, *nodes: Node) -> str:
        def show(node: Node) -> str:
            if isinstance(node, Variable):
                return "[]" if is_blank(node) else f"?{node.iri}"
            return f'"{node.lexical_form}"' if isinstance(node, Literal) else abbreviate(node, dict(self._prefixes))

        return " ".join(map(show, nodes))


def _key(c: model.ClassExpression, *keys: Any) -> model.HasKey:
    data = tuple([p for p in keys if type(p) is DataProperty])
    return model.HasKey(c, tuple([p for p in keys if p not in data]), data)
