"""Entities, individuals and literals (OWL 2 Structural Specification, §5)."""

from __future__ import annotations

from sequoia.model.construct import Construct


class ClassExpression(Construct):
    """A set of individuals."""


class ObjectPropertyExpression(Construct):
    """An object property or its inverse."""


class DataRange(Construct):
    """A set of data values."""


class Individual(Construct):
    """A named or an anonymous individual."""


class Entity(Construct):
    """Something named by an IRI."""

    iri: str


class Class(Entity, ClassExpression):
    pass


class Datatype(Entity, DataRange):
    pass


class ObjectProperty(Entity, ObjectPropertyExpression):
    pass


class DataProperty(Entity):
    pass


class AnnotationProperty(Entity):
    pass


class NamedIndividual(Entity, Individual):
    pass


class AnonymousIndividual(Individual):
    """`node_id` leaves out the leading `_:`."""

    node_id: str


NAME_KINDS = (*Entity.__subclasses__(), AnonymousIndividual)
# In OWL 2 DL no IRI is both (§5.8.1), because triples and Manchester syntax would not show which is meant.
RIVAL_KINDS: tuple[tuple[type[Entity], type[Entity]], ...] = (
    (Class, Datatype),
    (ObjectProperty, DataProperty),
    (ObjectProperty, AnnotationProperty),
    (DataProperty, AnnotationProperty),
)


class IRI(Construct):
    """An IRI that an annotation mentions, whatever it names."""

    iri: str


class Literal(Construct):
    """A tagged string has the datatype rdf:PlainLiteral and a lower-case `language`; any other has `""`."""

    lexical_form: str
    datatype: Datatype
    language: str
