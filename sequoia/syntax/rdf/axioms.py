"""The axiom that a triple or a node states (OWL 2 Mapping to RDF Graphs, §3.2.5, Tables 16 and 18)."""

from __future__ import annotations

from sequoia import model
from sequoia.model.vocabulary import OWL, RDF, RDFS, SWRL, XSD
from sequoia.syntax.rdf.expressions import Expressions
from sequoia.syntax.rdf.graph import BOOLEANS, TYPE, Unmappable, names
from sequoia.syntax.rdf.kinds import ANNOTATION, CHARACTERISTICS, DATA, DECLARATIONS, LOGICAL, OBJECT, declared_kind
from sequoia.syntax.text import new

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence
    from typing import Any

    from sequoia.model import Axiom
    from sequoia.syntax.rdf.graph import Graph, Term
    from sequoia.syntax.rdf.kinds import Kinds

_TRUE = model.Literal("true", model.Datatype(XSD + "boolean"), "")
_DEPRECATED = {*names(OWL, "DeprecatedClass DeprecatedProperty")}
# The reserved names that RDF offers for plain data. Any other is probably a misspelt piece of OWL.
_PLAIN_PROPERTIES = {*names(RDF, "value subject predicate object"), RDFS + "member"}
_PLAIN_CLASSES = {
    *names(OWL, "Thing Nothing"),
    *names(RDF, "Statement Bag Seq Alt"),
    *names(RDFS, "Resource Container"),
}
_RESERVED = (OWL, RDF, RDFS, SWRL)


class Axioms(Expressions):
    """`undeclared` and `punned` gather the properties whose values were taken for annotations in spite of a doubt.

    `converses` gathers the second axiom of the triples that state two.
    """

    def __init__(self, graph: Graph, kinds: Kinds) -> None:
        super().__init__(graph, kinds)
        self.undeclared: dict[str, None] = {}
        self.punned: dict[str, None] = {}
        self.converses: list[Axiom] = []
        self.by_predicate: dict[str, Callable[[str, Term], Axiom | None]] = {
            TYPE: self._type,
            RDFS + "subClassOf": self._sub_class,
            OWL + "equivalentClass": self._equivalent_class,
            OWL + "disjointWith": lambda s, o: model.DisjointClasses(self._classes((s, o))),
            OWL + "disjointUnionOf": lambda s, o: model.DisjointUnion(
                self.named(model.Class, s), self._classes(self.members(o))
            ),
            RDFS + "subPropertyOf": self._sub_property,
            OWL + "propertyChainAxiom": self._chain,
            OWL + "equivalentProperty": self._equivalent_property,
            OWL + "propertyDisjointWith": lambda s, o: self._disjoint_properties((s, o)),
            OWL + "inverseOf": lambda s, o: model.InverseObjectProperties(
                self.object_property(s), self.object_property(o)
            ),
            RDFS + "domain": self._domain,
            RDFS + "range": self._range,
            OWL + "hasKey": self._key,
            OWL + "sameAs": lambda s, o: model.SameIndividual((self.individual(s), self.individual(o))),
            OWL + "differentFrom": lambda s, o: model.DifferentIndividuals((self.individual(s), self.individual(o))),
        }

    def of_triple(self, subject: str, predicate: str, value: Term) -> Axiom | None:
        """None for a triple that only repeats what others say."""
        handler = self.by_predicate.get(predicate)
        if handler is not None:
            return handler(subject, value)
        kind = self._kinds.flags.get(predicate, 0)
        if kind & LOGICAL:
            if kind & OBJECT and isinstance(value, str):
                used = self.named(model.ObjectProperty, predicate)
                return model.ObjectPropertyAssertion(used, self.individual(subject), self.individual(value))
            if kind & (DATA | ANNOTATION) == DATA | ANNOTATION:
                self.punned[predicate] = None
            elif kind & DATA and not isinstance(value, str):
                used = self.named(model.DataProperty, predicate)
                return model.DataPropertyAssertion(used, self.individual(subject), value)
            if not kind & ANNOTATION:
                raise Unmappable(
                    "a literal as the value of an object property"
                    if kind & OBJECT
                    else "a resource as the value of a data property"
                )
        elif not kind & ANNOTATION:
            if predicate in BOOLEANS:
                return self.definition(subject, {BOOLEANS[predicate]: value})
            is_plain = predicate in _PLAIN_PROPERTIES or predicate.startswith(RDF + "_")
            if predicate.startswith(_RESERVED) and isinstance(value, str) and not is_plain:
                raise Unmappable(f"this use of {self._graph.describe(predicate)}")
            self.undeclared[predicate] = None
        used = self.named(model.AnnotationProperty, predicate)
        # Most triples end here, so the constructor's checks are spared.
        fields = (model.AnnotationAssertion, used, self.annotation_value(subject), self.annotation_value(value))
        assertion: Axiom = new(model.AnnotationAssertion, fields)
        return assertion

    def of_node(self, node: str) -> Axiom:
        """For the axioms that have a node of their own."""
        parts = self.parts_of(node)
        match self._graph.roles.get(node), parts:
            case "AllDisjointClasses", {"members": head}:
                return model.DisjointClasses(self._classes(self._operands(head)))
            case "AllDisjointProperties", {"members": head}:
                return self._disjoint_properties(self._operands(head))
            case ("AllDifferent", {"members": head}) | ("AllDifferent" | None, {"distinctMembers": head}):
                if len(parts) == 1:
                    return model.DifferentIndividuals(tuple(map(self.individual, self.members(head))))
            case _, {"sourceIndividual": source, "assertionProperty": used, **rest} if len(rest) == 1:
                subject = self.individual(source)
                if "targetValue" in rest:
                    value = self.literal(rest["targetValue"])
                    return model.NegativeDataPropertyAssertion(self.data_property(used), subject, value)
                if "targetIndividual" in rest:
                    target = self.individual(rest["targetIndividual"])
                    return model.NegativeObjectPropertyAssertion(self.object_property(used), subject, target)
            case _, {"body": _} | {"head": _}:
                from sequoia.syntax.rdf.rules import Rules

                return Rules(self._graph, self._kinds, self).rule(node)
        raise Unmappable("an axiom with parts missing or to spare")

    def definition(self, name: str, parts: Mapping[str, Term]) -> Axiom:
        """OWL 1 puts the parts of an expression on the class that it defines."""
        is_restricted = "onDatatype" in parts or ("onDataRange" in parts and "onProperty" not in parts)
        if self._kinds.is_data_range(name, self._graph) or is_restricted:
            return model.DatatypeDefinition(self.named(model.Datatype, name), self.data_range_from(parts))
        return model.EquivalentClasses((self.named(model.Class, name), self.class_from(parts)))

    def _operands(self, head: Term) -> list[Term]:
        if operands := self.members(head):
            return operands
        raise Unmappable("an axiom with an empty list")

    def _classes(self, nodes: Sequence[Term]) -> tuple[Any, ...]:
        return tuple(map(self.class_expression, nodes))

    def _type(self, subject: str, value: Term) -> Axiom | None:
        if value in DECLARATIONS:
            entity = self.named(declared_kind(subject, value), subject)
            declaration: Axiom = new(model.Declaration, (model.Declaration, entity))
            return declaration
        if not (isinstance(value, str) and value.startswith(_RESERVED)) or value in _PLAIN_CLASSES:
            return model.ClassAssertion(self.class_expression(value), self.individual(subject))
        if value == OWL + "InverseFunctionalProperty" and self._kinds.of_property(subject) & LOGICAL == DATA:
            self.departures.append("a data property cannot be inverse functional; it is read as a key")
            return model.HasKey(model.THING, (), (self.data_property(subject),))
        if value in CHARACTERISTICS:
            return CHARACTERISTICS[value](self.object_property(subject))
        if value == OWL + "FunctionalProperty":
            if self.is_data(subject):
                return model.FunctionalDataProperty(self.data_property(subject))
            return model.FunctionalObjectProperty(self.object_property(subject))
        if value in _DEPRECATED:
            return self.of_triple(subject, OWL + "deprecated", _TRUE)
        if value == RDF + "Property":
            if not self._kinds.of_property(subject):
                self.undeclared[subject] = None
            return None
        raise Unmappable(f"this use of {self._graph.describe(value)}")

    def _sub_class(self, subject: str, value: Term) -> Axiom:
        fields = (model.SubClassOf, self.class_expression(subject), self.class_expression(value))
        inclusion: Axiom = new(model.SubClassOf, fields)
        return inclusion

    def _equivalent_class(self, subject: str, value: Term) -> Axiom:
        if self._kinds.is_data_range(subject, self._graph) or self._kinds.is_data_range(value, self._graph):
            name, definition = (value, subject) if subject[:2] == "_:" else (subject, value)
            if not self._kinds.is_only_class(name):
                return model.DatatypeDefinition(self.named(model.Datatype, name), self.data_range(definition))
        return model.EquivalentClasses(self._classes((subject, value)))

    def _shared_kinds(self, nodes: Sequence[Term]) -> int:
        shared = LOGICAL | ANNOTATION
        for node in nodes:
            if node in self.by_predicate:
                raise Unmappable(f"an axiom about {self._graph.describe(node)}")
            shared &= self._kinds.of_property(node)
        return shared

    def _properties(self, nodes: Sequence[Term], on_objects: Any, on_data: Any) -> Any:
        shared = self._shared_kinds(nodes)
        if shared & OBJECT:
            return on_objects(tuple(map(self.object_property, nodes)))
        if shared & DATA:
            return on_data(tuple(map(self.data_property, nodes)))
        raise Unmappable("a logical axiom on annotation properties" if shared else "a mix of kinds of properties")

    def _equivalent_property(self, subject: str, value: Term) -> Axiom:
        pair = (subject, value)
        if self._shared_kinds(pair) != ANNOTATION:
            made: Axiom = self._properties(pair, model.EquivalentObjectProperties, model.EquivalentDataProperties)
            return made
        first, second = (self.named(model.AnnotationProperty, node) for node in pair)
        self.departures.append(
            "annotation properties cannot be equivalent; each is read as a sub-property of the other"
        )
        self.converses.append(model.SubAnnotationPropertyOf(second, first))
        return model.SubAnnotationPropertyOf(first, second)

    def _disjoint_properties(self, nodes: Sequence[Term]) -> Axiom:
        made: Axiom = self._properties(nodes, model.DisjointObjectProperties, model.DisjointDataProperties)
        return made

    def _sub_property(self, subject: str, value: Term) -> Axiom:
        pair = (subject, value)
        shared = self._shared_kinds(pair)
        if shared & OBJECT:
            return model.SubObjectPropertyOf(*map(self.object_property, pair))
        if shared & DATA:
            return model.SubDataPropertyOf(*map(self.data_property, pair))
        # Whatever flows into an annotation property has no logical consequence.
        if self._kinds.of_property(value) & ANNOTATION:
            return model.SubAnnotationPropertyOf(*[self.named(model.AnnotationProperty, node) for node in pair])
        raise Unmappable("a mix of kinds of properties")

    def _chain(self, subject: str, head: Term) -> Axiom:
        chain = model.ObjectPropertyChain(tuple(map(self.object_property, self._operands(head))))
        return model.SubObjectPropertyOf(chain, self.object_property(subject))

    def _domain(self, subject: str, value: Term) -> Axiom | None:
        if self._kinds.of_property(subject) == ANNOTATION:
            return self._on_annotation_property(model.AnnotationPropertyDomain, subject, value)
        if self.is_data(subject):
            return model.DataPropertyDomain(self.data_property(subject), self.class_expression(value))
        return model.ObjectPropertyDomain(self.object_property(subject), self.class_expression(value))

    def _range(self, subject: str, value: Term) -> Axiom | None:
        kind = self._kinds.of_property(subject)
        if kind == DATA | ANNOTATION:
            self.punned[subject] = None
        if kind in (ANNOTATION, DATA | ANNOTATION):
            return self._on_annotation_property(model.AnnotationPropertyRange, subject, value)
        if self.is_data(subject, value):
            return model.DataPropertyRange(self.data_property(subject), self.data_range(value))
        return model.ObjectPropertyRange(self.object_property(subject), self.class_expression(value))

    def _on_annotation_property(self, construct: Any, subject: str, value: Term) -> Axiom | None:
        """OWL allows only an IRI here. An expression is left unused, and so is reported, as having no consequence."""
        if isinstance(value, str) and value in self._graph.parts and value[:2] == "_:":
            return None
        made: Axiom = construct(self.named(model.AnnotationProperty, subject), self.named(model.IRI, value))
        return made

    def _key(self, subject: str, head: Term) -> Axiom:
        keys = self.members(head)
        return model.HasKey(
            self.class_expression(subject),
            tuple([self.object_property(key) for key in keys if not self.is_data(key)]),
            tuple([self.data_property(key) for key in keys if self.is_data(key)]),
        )
