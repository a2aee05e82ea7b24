"""Types, instances, and which individuals are the same or different."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import compress

from sequoia.clausify.rewriting import is_horn_body
from sequoia.model import Class, ClassExpression, Individual, NamedIndividual, ObjectComplementOf, ObjectOneOf
from sequoia.services.classes.exclusion import query_atom
from sequoia.services.classes.queries import members, nodes_below, place
from sequoia.services.classes.taxonomy import class_hierarchy
from sequoia.services.individuals.realisation import direct_types, realize
from sequoia.services.lifecycle.engines import Engines
from sequoia.services.lifecycle.knowledge import Knowledge

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeVar

    Someone = TypeVar("Someone", bound=Individual)


def types(known: Knowledge, a: NamedIndividual, direct: bool) -> set[Class]:
    nodes = known.once(realize)[a] if a in known.signature else direct_types(known, [a], {})[0]
    return members(known, nodes if direct else class_hierarchy(known).ancestors(nodes).union(nodes))


def instances(known: Knowledge, c: ClassExpression, direct: bool) -> set[NamedIndividual]:
    node, above = place(known, c)
    if node is not None:
        return _directly_in(known, [node]) if direct else _within(known, node)
    if type(c) is Class or not known.individuals:
        return set()
    possible = set.intersection(*[_within(known, parent) for parent in class_hierarchy(known).lowest(above)])
    if not possible:
        return set()
    certain = _directly_in(known, nodes_below(known, c))
    possible -= certain
    found = select(known, [a for a in known.individuals if a in possible], c)
    return found if direct else found | certain


def same_individuals(known: Knowledge, a: NamedIndividual) -> set[NamedIndividual]:
    if a in known.signature:
        return {a, *known.once(_all_synonyms).get(a, ())}
    return {a, *synonyms(known, [a], known.individuals).get(a, ())}


def different_individuals(known: Knowledge, a: NamedIndividual) -> set[NamedIndividual]:
    return select(known, known.individuals, ObjectComplementOf(ObjectOneOf((a,))))


def select(known: Knowledge, individuals: Sequence[Someone], c: ClassExpression) -> set[Someone]:
    """Those that are instances of c."""
    prover = known.prover

    def translate() -> list[int]:
        clausifier = prover.clausifier
        return [query_atom(clausifier, ObjectComplementOf(c)), *map(clausifier.form.constant, individuals)]

    def ask(engines: Engines, subjects: list[int]) -> list[bool]:
        outside, *constants = subjects
        able = engines.able_individuals(outside, constants)
        return [each not in able and not engines.can_be(each, outside) for each in prover.monitor.counted(constants)]

    # One model settles most individuals, unless rules bind them.
    if is_horn_body(c) and (prover.clausifier.grounding or not prover.consult(list, lambda e, _: e.has_model())):
        return set(compress(individuals, prover.types(individuals, [c])))
    return set(compress(individuals, prover.consult(translate, ask)))


def _within(known: Knowledge, node: int) -> set[NamedIndividual]:
    if node == class_hierarchy(known).TOP:
        return set(known.individuals)
    return _directly_in(known, [node, *class_hierarchy(known).descendants([node])])


def _directly_in(known: Knowledge, nodes: Iterable[int]) -> set[NamedIndividual]:
    by_node = known.once(_direct_instances)
    return {a for node in nodes for a in by_node.get(node, ())}


def _direct_instances(known: Knowledge) -> dict[int, list[NamedIndividual]]:
    by_node: dict[int, list[NamedIndividual]] = {}
    for a, nodes in known.once(realize).items():
        for node in nodes:
            by_node.setdefault(node, []).append(a)
    return by_node


def _all_synonyms(known: Knowledge) -> dict[NamedIndividual, list[NamedIndividual]]:
    return synonyms(known, known.individuals, known.individuals)


def synonyms(known: Knowledge, asked: Sequence[Someone], everyone: Sequence[Someone]) -> dict[Someone, list[Someone]]:
    """Those of `everyone` that equal each of `asked`, leaving out those that equal only themselves."""
    answers = known.prover.types(asked, [ObjectOneOf((b,)) for b in everyone])
    found = ((a, [everyone[n] for n in answer]) for a, answer in zip(asked, answers, strict=True))
    return {a: names for a, names in found if names != [a]}
