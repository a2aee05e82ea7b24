"""The terms that a variable of each kind ranges over. That they are finitely many keeps every answer finite."""

from __future__ import annotations

from collections.abc import Collection, Set
from typing import Any

from sequoia import model
from sequoia.model import AnnotationProperty, AnonymousIndividual, Construct, Literal, NamedIndividual
from sequoia.model.vocabulary import ANNOTATION_PROPERTIES, LITERAL, LOGICAL_ENTITIES, NOTHING, THING
from sequoia.services.individuals.values import data_property_values
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.patterns.templates import leaves, term_of, variable_of
from sequoia.services.sparql.tables import polled
from sequoia.services.sparql.terms import Term, meaning, spelling

# They link everything, and many files mention them, so a variable for the property of an assertion passes them over.
TOPS = (model.TOP_OBJECT_PROPERTY.iri, model.TOP_DATA_PROPERTY.iri)
_BUILT_IN = {*LOGICAL_ENTITIES, *ANNOTATION_PROPERTIES}
_ALWAYS: dict[type, list[Construct]] = {model.Class: [THING, NOTHING], model.Datatype: [LITERAL]}


def domain(known: Knowledge, kind: type) -> dict[Term, Any]:
    """Each term with its construct. A variable in the place of a named individual may stand for an anonymous one."""
    return known.once(_domain, kind)


def terms_for(known: Knowledge, kinds: Set[type]) -> Collection[Term]:
    """What fits all the places of a variable."""
    first, *others = [domain(known, kind) for kind in sorted(kinds, key=str)]
    return dict.fromkeys(term for term in first if all(term in other for other in others)) if others else first


def unknown_names(known: Knowledge, part: Any) -> list[model.Entity]:
    """The names in a template that the ontology does not have as that kind of name."""
    return [
        leaf
        for leaf in leaves(part)
        if isinstance(leaf, model.Entity) and not variable_of(leaf) and leaf not in _BUILT_IN
        if leaf.iri not in domain(known, type(leaf)) and not _is_standard_datatype(leaf)
    ]


def anonymous_individuals(known: Knowledge) -> list[AnonymousIndividual]:
    return known.signature.of(AnonymousIndividual)


def annotation_assertions(known: Knowledge) -> dict[str, list[model.AnnotationAssertion]]:
    by_property: dict[str, list[model.AnnotationAssertion]] = {}
    for axiom in known.axioms:
        if type(axiom) is model.AnnotationAssertion:
            by_property.setdefault(axiom.property.iri, []).append(axiom)
    return by_property


def _is_standard_datatype(name: model.Entity) -> bool:
    return type(name) is model.Datatype and name.iri.startswith("http://www.w3.org/")


def _domain(known: Knowledge, kind: type) -> dict[Term, Any]:
    if kind is Literal:
        return _literals(known)
    names: list[Any] = [*_ALWAYS.get(kind, ()), *known.signature.of(kind)]
    if kind is NamedIndividual:
        names += known.once(anonymous_individuals)
    elif kind is AnnotationProperty:
        names += map(AnnotationProperty, known.once(annotation_assertions))
    return {term_of(name): name for name in names}


def _literals(known: Knowledge) -> dict[Term, Any]:
    """One for each value that a logical axiom names, or that an individual must have."""
    logical = (axiom for axiom in known.axioms if isinstance(axiom, model.LogicalAxiom))
    check = known.prover.monitor.check
    stated = [leaf for axiom in polled(logical, check) for leaf in leaves(axiom) if type(leaf) is Literal]
    inferred = data_property_values(known, model.TOP_DATA_PROPERTY, bool(known.once(anonymous_individuals))).values()
    by_value: dict[object, Literal] = {}
    for literal in polled([*stated, *sorted(set[Literal]().union(*inferred), key=spelling)], check):
        by_value.setdefault(meaning(literal), literal)
    return {literal: literal for value, literal in by_value.items() if value != literal}
