"""Realisation: the most specific classes of each individual."""

from __future__ import annotations

from operator import attrgetter

from sequoia.model import Individual, NamedIndividual
from sequoia.services.classes.taxonomy import Classification, class_hierarchy
from sequoia.services.lifecycle.knowledge import Knowledge

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    Types = dict[NamedIndividual, Sequence[int]]
    # The lowest nodes of each set of types. Many individuals have the same types, and then share one answer.
    Lowest = dict[tuple[int, ...], Sequence[int]]


def realize(known: Knowledge) -> Types:
    class_hierarchy(known)
    prover, classification = known.prover, known.kept[Classification]
    generation = prover.generation
    old, old_lowest, old_generation = known.kept.get(realize, ({}, {}, None))
    lowest: Lowest = {}
    if old_generation is generation and (moved := classification.moved) is not None:
        # Edits leave sets that no individual has any more, so the table starts anew when it outgrows them.
        if len(old_lowest) <= len(old):
            lowest = {types: nodes for types, nodes in old_lowest.items() if moved.isdisjoint(nodes)}
        types = _revised(known, old, moved, lowest)
    else:
        types = dict(zip(known.individuals, direct_types(known, known.individuals, lowest), strict=True))
    known.kept[realize], classification.moved = (types, lowest, generation), set()
    prover.doubted_constants.clear()
    known.changed_names = {name for name in known.changed_names if type(name) is not NamedIndividual}
    return types


def _revised(known: Knowledge, old: Types, moved: set[int], lowest: Lowest) -> Types:
    """After an edit. The types that stay are the same objects, so a front end can tell the difference at a glance."""
    prover, signature, types = known.prover, known.signature, old.copy()
    doubted = {name for name in known.changed_names if type(name) is NamedIndividual}
    if prover.doubted_constants:
        individuals = list(prover.clausifier.form.constants)
        doubted.update(a for n in prover.doubted_constants if type(a := individuals[n]) is NamedIndividual and a in old)
    if moved:
        doubted.update(a for a, nodes in old.items() if not moved.isdisjoint(nodes))
    for a in [a for a in doubted if a not in signature]:
        types.pop(a, None)
        doubted.remove(a)
    asked = sorted(doubted, key=attrgetter("iri"))
    for a, nodes in zip(asked, direct_types(known, asked, lowest) if asked else (), strict=True):
        if types.get(a) != nodes:
            types[a] = nodes
    return types


def direct_types(known: Knowledge, individuals: Sequence[Individual], lowest: Lowest) -> list[Sequence[int]]:
    hierarchy, prover = class_hierarchy(known), known.prover
    names = known.kept[Classification].names
    all_types = prover.types(individuals, names)
    prover.monitor.enter("reduce")
    answers = []
    for types in map(tuple, all_types):
        if types not in lowest:
            prover.monitor.check()
            nodes = {hierarchy.TOP, *[hierarchy.node(names[n]) or hierarchy.TOP for n in types]}
            lowest[types] = tuple(sorted(hierarchy.lowest(nodes)))
        answers.append(lowest[types])
    return answers
