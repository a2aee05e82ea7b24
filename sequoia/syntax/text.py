"""What the readers of text share: places for errors, IRIs, and a quick way to make constructs."""

from __future__ import annotations

from sequoia.errors import ReadError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

# `new(kind, (kind, *fields))` makes a construct without a Python call, for loops that make millions.
new: Any = tuple.__new__
# Real files have blanks and other slips in their IRIs, but these would end one early in functional syntax or in tsv.
NOT_IN_IRI = frozenset([*map(chr, range(32)), "<", ">"])


def place(text: str, offset: int) -> tuple[int, int]:
    """The line and column of a character. Lines end in LF, CR LF or CR."""
    before = text[:offset]
    line = before.count("\n") + before.count("\r") - before.count("\r\n") + 1
    return line, offset - max(before.rfind("\n"), before.rfind("\r"))


def iri_of(text: str, where: Callable[[], tuple[str, int, int]]) -> str:
    if not text.isprintable() or "<" in text or ">" in text:
        for character in filter(NOT_IN_IRI.__contains__, text):
            raise ReadError(f"an IRI cannot hold {character!r}, as {text[:80]!r} does", *where())
    return text


def has_scheme(iri: str) -> bool:
    scheme, colon, _ = iri.partition(":")
    letters = scheme.replace("+", "").replace("-", "").replace(".", "")
    return bool(colon) and scheme.isascii() and scheme[:1].isalpha() and letters.isalnum()
