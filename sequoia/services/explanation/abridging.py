"""Cuts from the axioms of an explanation the operands that its conclusion does not need.

In a trial, those cut from a class expression are replaced by one new class. What follows then follows whatever that
class is, so the same test serves on either side of an axiom. The lists of an axiom just get shorter.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from sequoia import model
from sequoia.model import Axiom, Class, Construct, ObjectOneOf
from sequoia.services.explanation.trials import follows
from sequoia.services.lifecycle.knowledge import Knowledge

# The IRI of what marks a cut starts so, and ends in the number of operands that it stands for.
CUT = "urn:sequoia:cut:"

# The number of an axiom, and the positions that lead to a list of operands in it.
Place = tuple[int, ...]
# The positions that stay in each list that was cut.
Kept = dict[Place, list[int]]

_LISTS: dict[type, type] = {
    **dict.fromkeys((model.EquivalentClasses, model.DisjointClasses), Class),
    **dict.fromkeys((model.EquivalentObjectProperties, model.DisjointObjectProperties), model.ObjectProperty),
    **dict.fromkeys((model.EquivalentDataProperties, model.DisjointDataProperties), model.DataProperty),
    **dict.fromkeys((model.SameIndividual, model.DifferentIndividuals), model.NamedIndividual),
}
_MARKED = {
    **_LISTS,
    **dict.fromkeys((model.ObjectIntersectionOf, model.ObjectUnionOf, model.DisjointUnion), Class),
    ObjectOneOf: model.NamedIndividual,
}
# A list of which more pieces than this are needed is not cut finer, since each piece costs a trial.
_MOST_PIECES = 64


def abridged(known: Knowledge, axioms: Sequence[Axiom], conclusion: Axiom) -> tuple[Axiom, ...]:
    """The axioms, each cut with a name that starts with `CUT` in the place of what is left out."""

    def suffices(kept: Kept) -> bool:
        known.prover.monitor.check()
        return follows(known, [_cut(axiom, (n,), kept, _for_trial) for n, axiom in enumerate(axioms)], conclusion)

    # One wrong axiom can empty thousands of classes, each with the explanation of another and one axiom more.
    done = known.once(_nothing_done)
    whole = frozenset(axioms)
    earlier = next((done[whole - {axiom}] for axiom in axioms if whole - {axiom} in done), {})
    kept = {(n, *path): stay for n, axiom in enumerate(axioms) for path, stay in earlier.get(axiom, {}).items()}
    if kept and not suffices(kept):
        earlier, kept = {}, {}
    for n, axiom in enumerate(axioms):
        for place, size, least in () if axiom in earlier else _lists_in(axiom, (n,), kept):
            _shorten(place, size, least, kept, suffices)
    if type(conclusion) is model.SubClassOf and conclusion.super_class == model.NOTHING:
        done[whole] = {a: {p[1:]: stay for p, stay in kept.items() if p[0] == n} for n, a in enumerate(axioms)}
    return tuple([_cut(axiom, (n,), kept, _for_show) for n, axiom in enumerate(axioms)])


def _nothing_done(_: Knowledge) -> dict[frozenset[Axiom], dict[Axiom, Kept]]:
    return {}


def _lists_in(axiom: Axiom, start: Place, kept: Kept) -> Iterator[tuple[Place, int, int]]:
    """Each list with its size and the least that must stay. It looks inside only the operands that are kept."""
    parts: list[tuple[Any, Place]] = [(axiom, start)]
    for part, place in parts:
        if type(part) in _MARKED:
            operands = part.parts()[-1]
            yield place, len(operands), 2 if type(part) in _LISTS else 0
            parts += [(operands[n], (*place, n)) for n in kept.get(place, range(len(operands)))]
        elif isinstance(part, Construct):
            parts += [(field, (*place, n)) for n, field in enumerate(part.parts())]


def _shorten(place: Place, size: int, least: int, kept: Kept, suffices: Callable[[Kept], bool]) -> None:
    """Drops runs of half of the operands, then of a quarter, and so on."""
    stay, run = list(range(size)), size
    while run > 1 and len(stay) <= _MOST_PIECES * run:
        run = (run + 1) // 2
        for start in reversed(range(0, len(stay), run)):
            rest = stay[:start] + stay[start + run :]
            if len(rest) >= least and suffices(kept | {place: rest}):
                stay = kept[place] = rest


def _cut(part: Any, place: Place, kept: Kept, finish: Callable[[Any, list[Any], Place], Any]) -> Any:
    if not isinstance(part, Construct) or not any(other[: len(place)] == place for other in kept):
        return part
    if type(part) not in _MARKED:
        return type(part)(*[_cut(field, (*place, n), kept, finish) for n, field in enumerate(part.parts())])
    whole = part.parts()[-1]
    operands = [_cut(whole[n], (*place, n), kept, finish) for n in kept.get(place, range(len(whole)))]
    return finish(part, operands, place) if place in kept else _with(part, operands)


def _for_trial(part: Any, operands: list[Any], place: Place) -> Any:
    rest = Class(f"{CUT}{place}")
    if type(part) is ObjectOneOf:
        return model.ObjectUnionOf((_with(part, operands), rest)) if operands else rest
    return _with(part, operands if type(part) in _LISTS else [*operands, rest])


def _for_show(part: Any, operands: list[Any], _: Place) -> Any:
    return _with(part, [*operands, _MARKED[type(part)](f"{CUT}{len(part.parts()[-1]) - len(operands)}")])


def _with(part: Any, operands: list[Any]) -> Any:
    return type(part)(*part.parts()[:-1], tuple(operands))
