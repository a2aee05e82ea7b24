"""The facts that the reasoner works out in bulk, as relations between terms that can be read from either side."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cached_property
from typing import Any

from sequoia import model
from sequoia.clausify.roles import inverse_of
from sequoia.model import Class, DataProperty, NamedIndividual, ObjectProperty
from sequoia.services.classes.taxonomy import class_hierarchy
from sequoia.services.hierarchy import Hierarchy
from sequoia.services.individuals import values
from sequoia.services.individuals.queries import synonyms
from sequoia.services.individuals.realisation import direct_types, realize
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.properties.queries import classify_data_properties, classify_object_properties, object_node
from sequoia.services.sparql.patterns.templates import term_of
from sequoia.services.sparql.patterns.vocabulary import annotation_assertions, anonymous_individuals, domain
from sequoia.services.sparql.tables import Check, polled
from sequoia.services.sparql.terms import Term, meaning

# A guess at the number of classes above a class or an individual. It only orders the joins.
_DEPTH = 4


class Relation:
    """`firsts` are the terms that may have some `after` them. `size` is about the number of pairs."""

    firsts: Collection[Term]
    size: int

    def after(self, first: Term) -> Collection[Term]:
        raise NotImplementedError

    def before(self, second: Term) -> Collection[Term]:
        raise NotImplementedError


class Listed(Relation):
    """If `by_value`, `before` takes any spelling of a literal."""

    def __init__(self, pairs: Mapping[Term, Collection[Term]], check: Check, by_value: bool = False) -> None:
        self.firsts = self._pairs = pairs
        self.size = sum(map(len, pairs.values()))
        self._check = check
        self._by_value = by_value

    def after(self, first: Term) -> Collection[Term]:
        return self._pairs.get(first, ())

    def before(self, second: Term) -> Collection[Term]:
        return self._inverse.get(meaning(second) if self._by_value else second, ())

    @cached_property
    def _inverse(self) -> dict[object, list[Term]]:
        inverse: dict[object, list[Term]] = {}
        for first, seconds in polled(self._pairs.items(), self._check):
            for second in map(meaning, seconds) if self._by_value else seconds:
                inverse.setdefault(second, []).append(first)
        return inverse


class Computed(Relation):
    def __init__(
        self, firsts: Collection[Term], after: Callable[[Any], list[Term]], before: Callable[[Any], list[Term]]
    ) -> None:
        self.firsts, self.size = firsts, _DEPTH * len(firsts)
        self._after, self._before = after, before

    def after(self, first: Term) -> Collection[Term]:
        return self._after(first)

    def before(self, second: Term) -> Collection[Term]:
        return self._before(second)


def hierarchy_of(known: Knowledge, kind: type) -> Hierarchy[Any]:
    if kind is Class:
        return class_hierarchy(known)
    return known.once(classify_object_properties) if kind is ObjectProperty else known.once(classify_data_properties)


def inclusions(known: Knowledge, kind: type) -> Relation:
    hierarchy = hierarchy_of(known, kind)

    def reach(further: Callable[[list[int]], set[int]]) -> Callable[[str], list[Term]]:
        def names(iri: str) -> list[Term]:
            node = hierarchy.node(kind(iri))
            return [] if node is None else _names(hierarchy, [node, *further([node])])

        return names

    return Computed(domain(known, kind), reach(hierarchy.ancestors), reach(hierarchy.descendants))


def equivalences(known: Knowledge, kind: type) -> Relation:
    hierarchy = hierarchy_of(known, kind)
    nodes = [_names(hierarchy, [node]) for node in range(len(hierarchy.members))]
    return Listed({name: names for names in nodes for name in names}, known.prover.monitor.check)


def inverses(known: Knowledge) -> Relation:
    hierarchy = hierarchy_of(known, ObjectProperty)
    names = [p for members in hierarchy.members for p in members if type(p) is ObjectProperty]
    nodes: dict[Term, Any] = {p.iri: object_node(known, inverse_of(p)) for p in names}
    return Listed({iri: _names(hierarchy, [node]) for iri, node in nodes.items()}, known.prover.monitor.check)


def types(known: Knowledge) -> Relation:
    hierarchy = class_hierarchy(known)
    direct: dict[Term, Any] = {a.iri: nodes for a, nodes in known.once(realize).items()}
    if anonymous := known.once(anonymous_individuals):
        direct.update(zip(anonymous, direct_types(known, anonymous, {}), strict=True))
    members: dict[int, list[Term]] = {}
    for a, nodes in direct.items():
        for node in nodes:
            members.setdefault(node, []).append(a)
    above: dict[Any, list[Term]] = {(): []}

    def classes(a: Term) -> list[Term]:
        nodes = direct.get(a, ())
        if nodes not in above:
            above[nodes] = _names(hierarchy, [*nodes, *hierarchy.ancestors(nodes)])
        return above[nodes]

    def instances(iri: str) -> list[Term]:
        top = hierarchy.node(Class(iri))
        nodes = [] if top is None else [top, *hierarchy.descendants([top])]
        return list({a for node in nodes for a in members.get(node, ())})

    return Computed(direct, classes, instances)


def equalities(known: Knowledge) -> Relation:
    everyone = list(domain(known, NamedIndividual).values())
    same = synonyms(known, everyone, everyone)
    return Listed({term_of(a): list(map(term_of, same.get(a, [a]))) for a in everyone}, known.prover.monitor.check)


def assertions(known: Knowledge, p: model.Entity) -> Relation:
    check = known.prover.monitor.check
    if isinstance(p, model.AnnotationProperty):
        return _stated(known.once(annotation_assertions).get(p.iri, ()), check)
    if isinstance(p, DataProperty):
        literals = values.data_property_values(known, p, bool(known.once(anonymous_individuals)))
        return Listed({term_of(a): found for a, found in literals.items()}, check, True)
    assert isinstance(p, ObjectProperty)
    return Listed(values.object_property_values(known, p, True), check)


def stated(known: Knowledge, kind: type) -> Relation:
    """For the axioms about annotation properties, which have no consequences."""
    return _stated([axiom for axiom in known.axioms if type(axiom) is kind], known.prover.monitor.check)


def _stated(axioms: Iterable[model.Axiom], check: Check) -> Relation:
    pairs: dict[Term, set[Term]] = {}
    for axiom in polled(axioms, check):
        first, second = axiom.parts()[-2:]
        pairs.setdefault(term_of(first), set()).add(term_of(second))
    return Listed(pairs, check)


def _names(hierarchy: Hierarchy[Any], nodes: Iterable[int]) -> list[Term]:
    return [name.iri for node in nodes for name in hierarchy.members[node] if isinstance(name, model.Entity)]
