"""Regular sets of strings, with or without language tags.

Lengths go into the steps of a region, so they make no automaton grow. A *language* is a mask of layers for as long
as only built-in types are combined, and an automaton once a pattern is.
"""

from __future__ import annotations

from bisect import bisect_right

from sequoia.datatypes.layers import ALL_LAYERS, CHARACTER_COUNT, LANGUAGE, TOKEN, layer_of
from sequoia.datatypes.spaces import INFINITY, count_words

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from typing import Any

    from sequoia.datatypes.automaton import Automaton
    from sequoia.datatypes.spaces import Size

    Language = int | Automaton


def _automaton(language: Language) -> Automaton:
    if not isinstance(language, int):
        return language
    from sequoia.datatypes.patterns import automaton_of_layers

    return automaton_of_layers(language)


def _plain(language: Language) -> Language:
    """Gives the empty and the full language one form each."""
    if isinstance(language, int) or len(language.moves) > 1:
        return language
    return ALL_LAYERS if language.accepting else 0


def _meet(first: Language, second: Language) -> Language:
    if isinstance(first, int) and isinstance(second, int):
        return first & second
    if first == 0 or second == ALL_LAYERS:
        return first
    if second == 0 or first == ALL_LAYERS:
        return second
    return _plain(_automaton(first) & _automaton(second))


def _rest(language: Language) -> Language:
    return language ^ ALL_LAYERS if isinstance(language, int) else ~language


def _holds(language: Language, text: str) -> bool:
    if isinstance(language, int):
        return language == ALL_LAYERS or (language != 0 and language & layer_of(text) != 0)
    return language.accepts(text)


def _count(language: Language, shortest: int, end: Size, limit: int) -> Size:
    if language == 0:
        return 0
    if language == ALL_LAYERS:
        return count_words(CHARACTER_COUNT, shortest, end, limit)
    if isinstance(language, int):
        if end == INFINITY:
            return INFINITY
        if end == 1:
            return 1 if language & TOKEN else 0
        # Every layer has at least 2 ** (n - 1) strings of each length n > 0.
        if end - 2 >= (limit - 1).bit_length():
            return limit
    from sequoia.datatypes.counting import count_accepted

    return count_accepted(_automaton(language), shortest, end, limit)


class Words:
    """A region of untagged strings. From each of `lengths` up to the next, it is one of `languages`."""

    __slots__ = ("_languages", "_lengths")

    def __init__(self, steps: Iterable[tuple[int, Size, Language]]) -> None:
        """Takes (shortest, end, language) for consecutive intervals of lengths, from 0 to infinity."""
        lengths: list[int] = []
        languages: list[Language] = []
        for shortest, end, language in steps:
            if shortest < end:
                language = _plain(language)
                if not _count(language, shortest, end, 1):
                    language = 0
                if not languages or languages[-1] != language:
                    lengths.append(shortest)
                    languages.append(language)
        self._lengths = tuple(lengths)
        self._languages = tuple(languages)

    @staticmethod
    def of(language: Language, shortest: int = 0, end: Size = INFINITY) -> Words:
        return Words([(0, shortest, 0), (shortest, end, language), (end, INFINITY, 0)])

    def _steps(self) -> Iterator[tuple[int, Size, Language]]:
        return zip(self._lengths, (*self._lengths[1:], INFINITY), self._languages, strict=True)

    def _at(self, length: int) -> Language:
        return self._languages[bisect_right(self._lengths, length) - 1]

    def __and__(self, other: Words) -> Words:
        if not self or other.is_whole():
            return self
        if not other or self.is_whole():
            return other
        lengths = sorted({*self._lengths, *other._lengths})
        return Words(
            (shortest, end, _meet(self._at(shortest), other._at(shortest)))
            for shortest, end in zip(lengths, [*lengths[1:], INFINITY], strict=True)
        )

    def __invert__(self) -> Words:
        return Words((shortest, end, _rest(language)) for shortest, end, language in self._steps())

    def __bool__(self) -> bool:
        return self._languages != (0,)

    def is_whole(self) -> bool:
        return self._languages == (ALL_LAYERS,)

    def __contains__(self, value: Any) -> bool:
        text = value if type(value) is str else value[1]
        return _holds(self._at(len(text)), text)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Words) and self._lengths == other._lengths and self._languages == other._languages

    def __hash__(self) -> int:
        return hash((self._lengths, self._languages))

    def size(self, limit: int) -> Size:
        # The longest strings first: only they can be infinitely many, and they often pass the limit with no automaton.
        size = 0
        for shortest, end, language in reversed(list(self._steps())):
            if size < limit:
                size += _count(language, shortest, end, limit)
        return size

    def texts(self) -> Iterator[str]:
        for shortest, end, language in self._steps():
            if language != 0:
                from sequoia.datatypes.counting import list_accepted

                yield from list_accepted(_automaton(language), shortest, end)


class TaggedWords:
    """A region of tagged strings. `cells` maps regions of texts to the tags that go with them, a partition of all tags.

    A fresh subtag can be appended to any tag without changing the language ranges that it matches. So each cell has
    infinitely many tags, and a region is empty or infinite.
    """

    __slots__ = ("_cells",)

    def __init__(self, cells: Iterable[tuple[Words, Language]]) -> None:
        merged: dict[Words, Language] = {}
        for words, tags in cells:
            if tags != 0:
                merged[words] = _rest(_meet(_rest(merged[words]), _rest(tags))) if words in merged else tags
        self._cells = dict.fromkeys(merged, LANGUAGE) if len(merged) == 1 else merged

    @staticmethod
    def of(words: Words, tags: Language = ALL_LAYERS) -> TaggedWords:
        return TaggedWords([(words, _meet(LANGUAGE, tags)), (Words.of(0), _meet(LANGUAGE, _rest(tags)))])

    def __and__(self, other: TaggedWords) -> TaggedWords:
        return TaggedWords(
            (words & other_words, _meet(tags, other_tags))
            for words, tags in self._cells.items()
            for other_words, other_tags in other._cells.items()
        )

    def __invert__(self) -> TaggedWords:
        return TaggedWords((~words, tags) for words, tags in self._cells.items())

    def __bool__(self) -> bool:
        return any(self._cells)

    def is_whole(self) -> bool:
        return all(words.is_whole() for words in self._cells)

    def __contains__(self, value: Any) -> bool:
        return any(value in words for words, tags in self._cells.items() if tags == LANGUAGE or _holds(tags, value[2]))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, TaggedWords) and self._cells == other._cells

    def __hash__(self) -> int:
        return hash(frozenset(self._cells.items()))

    def size(self, limit: int) -> Size:
        return INFINITY if self else 0


ALL_WORDS = Words.of(ALL_LAYERS)
