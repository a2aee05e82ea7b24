"""Expands the entities of an XML document."""

from __future__ import annotations

import re
from collections import Counter

from sequoia.errors import ReadError
from sequoia.syntax.limits import ENTITY_FACTOR, ENTITY_NESTING_LIMIT, GROWTH_ALLOWANCE, past_limit

_NAME = rb"&(?!(?:amp|lt|gt|quot|apos);)([^\s#&;<>\"']+);"
_REFERENCE = re.compile(_NAME)
# A reference means nothing in a comment, a CDATA section or a processing instruction.
_INERT = re.compile(rb"(<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z))", re.DOTALL)


class Entities:
    """Expands references, having first made sure that the result has a bearable size."""

    def __init__(self, declared: dict[bytes, bytes | None], data: bytes, source: str) -> None:
        self._declared = declared
        self._data = data
        self._source = source
        self._room = max(GROWTH_ALLOWANCE, ENTITY_FACTOR * len(data))
        self._expanded: dict[bytes, bytes] = {}
        self._open: list[bytes] = []

    def expand_document(self) -> bytes:
        return self._expand(self._data)

    def _expand(self, text: bytes) -> bytes:
        sections = _INERT.split(text)
        pieces = [_REFERENCE.split(section) for section in sections[::2]]
        for name, uses in Counter(name for split in pieces for name in split[1::2]).items():
            growth = uses * len(self._value(name))
            self._room -= growth
            if self._room < 0:
                reason = f"XML entities grow the document more than {ENTITY_FACTOR} times"
                raise past_limit(reason, self._source, self._line(name))
        for split in pieces:
            split[1::2] = map(self._expanded.__getitem__, split[1::2])
        sections[::2] = map(b"".join, pieces)
        return b"".join(sections)

    def _value(self, name: bytes) -> bytes:
        if name not in self._expanded:
            value = self._declared.get(name)
            if value is None or name in self._open:
                problem = "is external, and so is not fetched" if name in self._declared else "is not declared"
                reason = f"the XML entity &{name.decode(errors='replace')}; {'contains itself' if value else problem}"
                raise ReadError(reason, self._source, self._line(name))
            if len(self._open) >= ENTITY_NESTING_LIMIT:
                reason = f"XML entities are nested more than {ENTITY_NESTING_LIMIT} deep"
                raise past_limit(reason, self._source, self._line(name))
            self._open.append(name)
            if b"<" not in value:
                # Text may land in an attribute, which a quote would end.
                value = value.replace(b'"', b"&quot;").replace(b"'", b"&apos;")
            self._expanded[name] = self._expand(value)
            self._open.pop()
        return self._expanded[name]

    def _line(self, name: bytes) -> int:
        """Where the document first refers to the outermost entity that is being expanded."""
        outermost = self._open[0] if self._open else name
        return self._data.count(b"\n", 0, self._data.find(b"&%b;" % outermost)) + 1
