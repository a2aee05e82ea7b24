"""The values of a property for all individuals at once: a has the value b exactly if a is an instance of ∃p.{b}.

With `anonymous`, the anonymous individuals of the ontology count as well as the named ones.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from sequoia import model
from sequoia.clausify.roles import inverse_of
from sequoia.model import (
    AnonymousIndividual,
    DataProperty,
    Individual,
    Literal,
    NamedIndividual,
    ObjectPropertyExpression,
)
from sequoia.services.classes.queries import having_value
from sequoia.services.hierarchy import Hierarchy
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.properties.queries import classify_object_properties, object_node

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from sequoia.services.lifecycle.engines import Values
    from sequoia.services.properties.data_groups import DataGroup, DataGroups

    ObjectValues = dict[Any, set[Any]]


def object_property_values(known: Knowledge, p: ObjectPropertyExpression, as_terms: bool = False) -> ObjectValues:
    """With `as_terms`, the anonymous individuals count too, and a named one is given as its IRI."""
    return known.once(_object_values, p, as_terms)


def _object_values(known: Knowledge, p: ObjectPropertyExpression, as_terms: bool) -> ObjectValues:
    """Reading them off a model needs no hierarchy of properties, whose clauses would reach every individual."""
    name = p.property if type(p) is model.ObjectInverseOf else p
    is_own = name in known.signature and name not in (model.TOP_OBJECT_PROPERTY, model.BOTTOM_OBJECT_PROPERTY)
    if is_own and (bounds := known.prover.bound_values(p, known.once(_everyone, as_terms))):
        return _between(known, p, as_terms, *bounds)
    node = object_node(known, p)
    return {} if node in (None, Hierarchy.BOTTOM) else known.once(_node_values, node, as_terms)


def _everyone(known: Knowledge, anonymous: bool) -> Sequence[Individual]:
    return [*known.individuals, *known.signature.of(AnonymousIndividual)] if anonymous else known.individuals


def _named(individuals: Iterable[Any], as_terms: bool) -> list[Any]:
    return [a.iri if as_terms and type(a) is NamedIndividual else a for a in individuals]


def _node_values(known: Knowledge, node: int, as_terms: bool) -> ObjectValues:
    everyone = known.once(_everyone, as_terms)
    if node == Hierarchy.TOP:
        shared = set(_named(everyone, as_terms))
        return dict.fromkeys(_named(everyone, as_terms), shared)
    return _by_testing(known, known.once(classify_object_properties).members[node][0], node, as_terms)


def _between(
    known: Knowledge, p: ObjectPropertyExpression, as_terms: bool, certain: Values, possible: Values
) -> ObjectValues:
    """Tests only what the two bounds leave open. Individuals with the same certain values share one set."""
    constants, everyone = known.prover.clausifier.form.constants, known.once(_everyone, as_terms)
    individuals: list[Individual | None] = [None] * len(constants)
    for a in everyone:
        individuals[constants[a]] = a
    names = _named(individuals, as_terms)
    sets: dict[int, set[Any]] = {}
    for number, members in certain[1].items():
        known.prover.monitor.check()
        sets[number] = set(map(names.__getitem__, members))
        sets[number].discard(None)
    values: ObjectValues = {}
    subjects, doubts = [], set()
    for someone, name, lower, upper in zip(individuals, names, certain[0], possible[0], strict=True):
        # Set 0 is the empty one.
        if not (upper and someone):
            continue
        if sets[lower]:
            values[name] = sets[lower]
        if len(certain[1][lower]) < len(possible[1][upper]):
            subjects.append(someone)
            doubts.add((lower, upper))
    doubted = set().union(*[set(possible[1][upper]).difference(certain[1][lower]) for lower, upper in doubts])
    targets = list(filter(None, map(individuals.__getitem__, sorted(doubted))))
    for name, more in _entailed(known, p, subjects, targets, as_terms).items():
        values[name] = more.union(values.get(name, ()))
    return values


def _entailed(
    known: Knowledge, p: ObjectPropertyExpression, subjects: list[Individual], targets: list[Individual], as_terms: bool
) -> ObjectValues:
    if not subjects or not targets:
        return {}
    answers = known.prover.types(subjects, [model.ObjectHasValue(p, b) for b in targets])
    names = _named(targets, as_terms)
    return {
        a: {names[n] for n in answer} for a, answer in zip(_named(subjects, as_terms), answers, strict=True) if answer
    }


def _by_testing(known: Knowledge, p: ObjectPropertyExpression, node: int, as_terms: bool) -> ObjectValues:
    mirror = object_node(known, inverse_of(p))
    assert mirror is not None
    if mirror < node:
        values: ObjectValues = {}
        for b, sources in known.once(_node_values, mirror, as_terms).items():
            for a in sources:
                values.setdefault(a, set()).add(b)
        return values
    owners = known.once(_object_owners, as_terms)
    return _entailed(known, p, owners[node], owners[mirror], as_terms)


def _object_owners(known: Knowledge, anonymous: bool) -> list[list[Individual]]:
    """For each node of properties, the individuals that have some value. Only those of the inverse can be values."""
    names = known.once(classify_object_properties).representatives()
    return [[], [], *_owners(known, _everyone(known, anonymous), *names[2:])]


def _owners(
    known: Knowledge, everyone: Sequence[Individual], *properties: ObjectPropertyExpression | DataProperty
) -> list[list[Individual]]:
    owners: list[list[Individual]] = [[] for _ in properties]
    answers = known.prover.types(everyone, list(map(having_value, properties)))
    for a, answer in zip(everyone, answers, strict=True):
        for n in answer:
            owners[n].append(a)
    return owners


class DataValues(dict[Individual, set[Literal]]):
    """One literal for each value. `mentions` serves a front end that has to give the other spellings too."""

    mentions: Callable[[Literal], Sequence[model.Construct]]

    def __reduce__(self) -> tuple[object, ...]:
        """A copy or a pickle is a plain dict, without the ontology behind `mentions`."""
        return dict, (dict(self),)


def data_property_values(known: Knowledge, p: DataProperty, anonymous: bool = False) -> dict[Any, set[Literal]]:
    return known.once(_data_values, p, anonymous)


def _data_values(known: Knowledge, p: DataProperty, anonymous: bool) -> dict[Individual, set[Literal]]:
    if p == model.TOP_DATA_PROPERTY:
        values: dict[Individual, set[Literal]] = {}
        for q in known.once(_data_owners, anonymous):
            for a, literals in data_property_values(known, q, anonymous).items():
                values.setdefault(a, set()).update(literals)
        return values
    subjects = known.once(_data_owners, anonymous).get(p)
    if not subjects:
        return {}
    group = known.once(_data_groups).of(p)
    candidates = known.once(_candidates, group)
    answers = known.prover.types(subjects, [model.DataHasValue(p, literal) for literal in candidates])
    found = DataValues(
        (a, {group.spellings.get((a, candidates[n]), candidates[n]) for n in answer})
        for a, answer in zip(subjects, answers, strict=True)
        if answer
    )
    found.mentions = known.once(_data_groups).mentions
    return found


def _data_owners(known: Knowledge, anonymous: bool) -> dict[DataProperty, list[Individual]]:
    names = [p for p in known.signature.of(DataProperty) if p != model.TOP_DATA_PROPERTY]
    return dict(zip(names, _owners(known, _everyone(known, anonymous), *names), strict=True))


def _data_groups(known: Knowledge) -> DataGroups:
    from sequoia.services.properties.data_groups import DataGroups

    return DataGroups(known.axioms)


def _candidates(known: Knowledge, group: DataGroup) -> list[Literal]:
    from sequoia.datatypes import literal_of

    for p in group.properties:
        for value in known.prover.values_of_rules(p):
            if value not in group.literals:
                group.literals[value] = literal_of(value)
    return [*group.literals.values(), *_forcible(known, group)]


def _forcible(known: Knowledge, group: DataGroup) -> Iterator[Literal]:
    """A value that no literal names is forced only along with its whole cell, which must then be small."""
    from sequoia.datatypes import literal_of

    for cell in group.cells(known.prover.monitor.check):
        if cell.count(group.most_values + 1) <= group.most_values:
            yield from map(literal_of, cell.values())
