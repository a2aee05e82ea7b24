"""Sets of data values."""

from __future__ import annotations

from sequoia.datatypes import spaces
from sequoia.datatypes.intervals import DenseLine, DiscreteLine, Intervals, OctetLine
from sequoia.datatypes.regions import ALL_WORDS, TaggedWords
from sequoia.datatypes.spaces import INFINITY, space_of, total
from sequoia.datatypes.texts import Texts

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import ClassVar

    from sequoia.datatypes.spaces import Part, Size, Value

LINES = {
    line.space: Intervals(line, line.whole)
    for line in (
        DiscreteLine(spaces.BOOLEAN, 0, 2),
        *(DiscreteLine(space, -INFINITY, INFINITY) for space in (spaces.INTEGER, spaces.FOREIGN)),
        *(DiscreteLine(space, ~inf, inf + 2) for space, inf in spaces.INF_RANKS.items()),
        *map(DenseLine, (spaces.DECIMAL, spaces.RATIONAL, spaces.IRRATIONAL, spaces.LOCAL_TIME, spaces.ZONED_TIME)),
        DenseLine(spaces.LOCAL_CLOCK, 0, 24 * 3600),
        DenseLine(spaces.ZONED_CLOCK, -14 * 3600, 38 * 3600),
        *(
            DiscreteLine(space, 0, count * spaces.SLOTS) if count else DiscreteLine(space, -INFINITY, INFINITY)
            for space, count in spaces.PERIODS.items()
        ),
        DenseLine(spaces.SECONDS),
        DiscreteLine(spaces.MONTHS, -INFINITY, INFINITY),
        DenseLine(spaces.MONTHS_AND_SECONDS, (-INFINITY, 0), (INFINITY, 0)),
        *map(OctetLine, (spaces.HEX_BINARY, spaces.BASE64_BINARY)),
    )
}
_WHOLE: dict[str, Part] = {
    **LINES,
    # XML literals have no facets, so all that matters of their region is that it is infinite.
    **{space: Texts(space, ALL_WORDS) for space in (spaces.STRING, spaces.ANY_URI, spaces.XML_LITERAL)},
    # The texts here that are no lists are just more values of no datatype.
    spaces.TOKEN_LIST: Texts(spaces.TOKEN_LIST, ALL_WORDS),
    spaces.TAGGED_STRING: Texts(spaces.TAGGED_STRING, TaggedWords.of(ALL_WORDS)),
}
# Infinite spaces that most sets hold whole.
_INFINITE = (spaces.STRING, spaces.FOREIGN, spaces.INTEGER)


class ValueSet:
    """An immutable subset of the data domain, stored as its non-empty part in each space.

    Every operation is exact, or raises `LimitError` if patterns make it too costly. Equal sets have the same members.
    The converse holds too, except that a set of strings has several forms once lengths or patterns describe it:
    `a <= b <= a` decides those.
    """

    __slots__ = ("_hash", "_parts")

    ALL: ClassVar[ValueSet]

    def __init__(self, parts: dict[str, Part]) -> None:
        self._parts = {space: part for space, part in parts.items() if part}
        self._hash: int | None = None

    @staticmethod
    def of(values: Iterable[Value]) -> ValueSet:
        groups: dict[str, list[Value]] = {}
        for value in values:
            groups.setdefault(space_of(value), []).append(value)
        return ValueSet({space: _WHOLE[space].listing(group) for space, group in groups.items()})

    @staticmethod
    def of_spaces(*names: str) -> ValueSet:
        return ValueSet({space: _WHOLE[space] for space in names})

    def __and__(self, other: ValueSet) -> ValueSet:
        parts = {}
        for space, part in self._parts.items():
            if (theirs := other._parts.get(space)) is None:
                continue
            if part is _WHOLE[space] or theirs is _WHOLE[space]:
                parts[space] = theirs if part is _WHOLE[space] else part
            elif common := part & theirs:
                parts[space] = common
        return _of_parts(parts)

    def __or__(self, other: ValueSet) -> ValueSet:
        parts = dict(self._parts)
        for space, part in other._parts.items():
            parts[space] = ~(~parts[space] & ~part) if space in parts else part
        return ValueSet(parts)

    def __sub__(self, other: ValueSet) -> ValueSet:
        parts = self._parts.copy()
        for space, theirs in other._parts.items():
            if space in parts and theirs is not _WHOLE[space] and (rest := parts[space] & ~theirs):
                parts[space] = rest
            else:
                parts.pop(space, None)
        return _of_parts(parts)

    def __invert__(self) -> ValueSet:
        return ValueSet.ALL - self

    def __le__(self, other: ValueSet) -> bool:
        theirs = other._parts
        if not self._parts.keys() <= theirs.keys():
            return False
        return not any(part & ~theirs[space] for space, part in self._parts.items())

    def __bool__(self) -> bool:
        return bool(self._parts)

    def __contains__(self, value: Value) -> bool:
        part = self._parts.get(space_of(value))
        if part is None and spaces.is_opaque(value):
            raise ValueError("no set is known to hold or lack the value of an opaque literal")
        return part is not None and value in part

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ValueSet) and self._parts == other._parts

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(frozenset(self._parts.items()))
        return self._hash

    def __repr__(self) -> str:
        return f"<ValueSet in {', '.join(self._parts) or 'no space'}>"

    def _size(self, limit: int) -> Size:
        return total(part.size(limit) for part in self._parts.values())

    def count(self, limit: int) -> int:
        """The number of members, or `limit` if there are more."""
        if limit <= 0 or any(self._parts.get(space) is _WHOLE[space] for space in _INFINITE):
            return limit
        return int(min(self._size(limit), limit))

    def is_finite(self) -> bool:
        return bool(self._size(1) != INFINITY)

    def values(self) -> Iterator[Value]:
        """The members of a finite set, in an order that is the same in every run."""
        if not self.is_finite():
            raise ValueError("an infinite set of values cannot be listed")
        return (value for space in sorted(self._parts) for value in self._parts[space].values())


def _of_parts(parts: dict[str, Part]) -> ValueSet:
    """For parts that are known not to be empty."""
    values = ValueSet({})
    values._parts = parts
    return values


ValueSet.ALL = _of_parts(_WHOLE)


def cells_of(sets: Iterable[ValueSet], check: Callable[[], object]) -> list[tuple[ValueSet, frozenset[ValueSet]]]:
    """Cuts the data domain into *cells*, each inside or outside every set. Each comes with the sets that it is in."""
    cells: list[tuple[ValueSet, frozenset[ValueSet]]] = [(ValueSet.ALL, frozenset())]
    for cutter in dict.fromkeys(sets):
        check()
        parts = []
        for values, inside in cells:
            common = values & cutter
            if common:
                parts.append((common, inside | {cutter}))
            if rest := values - cutter if common else values:
                parts.append((rest, inside))
        cells = parts
    return cells
