"""What the readers of text share: places for errors, IRIs, and a quick way to make constructs."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from sequoia.errors import ReadError

# `new(kind, (kind, *fields))` makes a construct without a Python call, for loops that make millions.
new: Any = tuple.__new__
# Real files have blanks and other slips in their IRIs, but these would end one early in functional syntax or in tsv.
NOT_IN_IRI = re.compile("[\0-\x1f<>]")


def place(text: str, offset: int) -> tuple[int, int]:
    """The line and column of a character. Lines end in LF, CR LF or CR."""
    before = text[:offset]
    line = before.count("\n") + before.count("\r") - before.count("\r\n") + 1
    return line, offset - max(before.rfind("\n"), before.rfind("\r"))


def iri_of(text: str, where: Callable[[], tuple[str, int, int]]) -> str:
    if found := NOT_IN_IRI.search(text):
        raise ReadError(f"an IRI cannot hold {found[0]!r}, as {text[:80]!r} does", *where())
    return text
