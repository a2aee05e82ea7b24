"""Sets of strings: a regular region with finitely many exceptions, so that enumerations make no automaton grow."""

from __future__ import annotations

from sequoia.datatypes.regions import TaggedWords, Words
from sequoia.datatypes.spaces import STRING, total

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from typing import Any

    from sequoia.datatypes.spaces import Size, Value


class Texts:
    """A subset of a space of strings: a region, with some values `added` from outside it and some `removed`."""

    __slots__ = ("_added", "_region", "_removed", "_space")

    def __init__(
        self, space: str, region: Any, added: frozenset[Value] = frozenset(), removed: frozenset[Value] = frozenset()
    ) -> None:
        self._space = space
        self._region = region
        self._added = added
        self._removed = removed

    def listing(self, values: Iterable[Value]) -> Texts:
        return Texts(self._space, _NO_WORDS[type(self._region)], frozenset(values))

    def _select(self, values: frozenset[Value]) -> frozenset[Value]:
        """The members among some values. It takes time in the smaller side if this set is an enumeration."""
        if not self._region:
            return values & self._added
        return _within(self._region, values) - self._removed | values & self._added

    def __and__(self, other: Texts) -> Texts:
        region = self._region & other._region
        added = other._select(self._added) | self._select(other._added)
        removed = _within(region, self._removed) | _within(region, other._removed)
        return Texts(self._space, region, added, removed)

    def __invert__(self) -> Texts:
        return Texts(self._space, ~self._region, self._removed, self._added)

    def __bool__(self) -> bool:
        return bool(self._added or (self.size(1) if self._removed else self._region))

    def __contains__(self, value: Value) -> bool:
        return value in self._added or (value not in self._removed and value in self._region)

    def _form(self) -> tuple[object, ...]:
        return self._region, self._added, self._removed

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Texts) and self._form() == other._form()

    def __hash__(self) -> int:
        return hash(self._form())

    def size(self, limit: int) -> Size:
        return total((self._region.size(limit + len(self._removed)), len(self._added) - len(self._removed)))

    def values(self) -> Iterator[Value]:
        yield from sorted(self._added)
        if self._region:
            for text in self._region.texts():
                value = text if self._space == STRING else (self._space, text)
                if value not in self._removed:
                    yield value


def _within(region: Words | TaggedWords, values: frozenset[Value]) -> frozenset[Value]:
    if not values or region.is_whole():
        return values
    return frozenset(filter(region.__contains__, values) if region else ())


_NO_WORDS = {Words: Words.of(0), TaggedWords: TaggedWords.of(Words.of(0))}
