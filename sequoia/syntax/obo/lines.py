# cython: annotation_typing=False, infer_types=True
"""Splits an OBO document into headings and clauses, and passes over the annotations that can bring nothing new.

What a clause declares, and whether it is malformed, depends only on its *shape*: its tag, punctuation and words, but
not its free text or its numbers. Once the reader has checked and dropped a clause, it needs no other of that shape.
"""

from __future__ import annotations

import cython
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.sequoia.syntax.obo.lines import Form, Line
from cython.cimports.sequoia.syntax.spellings import decoded, view_of_bytes, view_of_string

from sequoia.errors import ReadError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Lines:
    """Takes UTF-8 with LF line ends. Each of `headings` is a kind of stanza, its line, and its first clause's index."""

    tags: Any
    settled: Any
    lines: Any
    forms: Any
    shape: Any

    def __init__(self, data: bytes, source: str) -> None:
        self.data = data
        self.source = source
        self.headings: list[tuple[str, int, int]] = []
        self.tag_names: list[str] = []
        self.scan()

    def __len__(self) -> int:
        return self.lines.size()  # type: ignore[no-any-return]

    def scan(self) -> int:
        text = view_of_bytes(self.data)
        start = number = 0
        while start < text.size():
            number += 1
            end = min(text.find(cython.cast(cython.char, ord("\n")), start), text.size())
            line = text.substr(start, end - start)
            colon = line.find(cython.cast(cython.char, ord(":")))
            tag = self.tags.find(line.substr(0, colon)) if colon < line.size() else -1
            if tag < 0 and end > start:
                tag = self.other_line(decoded(line), number)
            if tag >= 0:
                self.lines.push_back(Line(start + colon + 1, end, number, tag))
            start = end + 1
            PyErr_CheckSignals()
        return 0

    def other_line(self, line: str, number: int) -> int:
        """The number of its tag, which is new, or -1 if it has none."""
        written, colon, _ = line.partition(":")
        line = line.strip()
        if not line or line[0] == "!":
            return -1
        kind, bracket, rest = line[1:].partition("]")
        if line[0] == "[" and bracket and kind.replace("_", "0").isalnum() and rest.lstrip()[:1] in ("", "!"):
            self.headings.append((kind, number, self.lines.size()))
            return -1
        if not colon or len(written.split()) != 1:
            raise ReadError(f"expected 'tag: value' or [Term], found {line[:80]!r}", self.source, number, 1)
        self.tag_names.append(written.strip())
        self.forms.push_back(Form.UNSETTLED)
        spelling = written.encode()
        return self.tags.number(view_of_bytes(spelling))  # type: ignore[no-any-return]

    def clauses(self, start: int, end: int, skips_settled: bool) -> list[tuple[str, str, int]]:
        found = []
        for index in range(start, end):
            line = self.lines[index]
            may_skip = skips_settled and self.forms[line.tag] != Form.UNSETTLED
            if not may_skip or self.settled.find(self.shape_of(line.tag, self.value(line))) < 0:
                found.append(self.clause(line))
        return found

    def with_tag(self, tag: str, start: int, end: int) -> list[tuple[str, str, int]]:
        found = []
        for index in range(cython.cast(cython.size_t, start), cython.cast(cython.size_t, end)):
            if self.tag_names[self.lines[index].tag] == tag:
                found.append(self.clause(self.lines[index]))
        return found

    def clause(self, line: Any) -> tuple[str, str, int]:
        return self.tag_names[line.tag], decoded(self.value(line)).strip(), line.number

    def value(self, line: Any) -> Any:
        value = view_of_bytes(self.data).substr(line.start, line.end - line.start)
        while not value.empty() and value.front() in b" \t":
            value.remove_prefix(1)
        while not value.empty() and value.back() in b" \t":
            value.remove_suffix(1)
        return value

    def settle(self, clause: tuple[str, str, int], is_quoting: bool) -> None:
        """Lets `clauses` skip this shape. `is_quoting` says whether quotes have a meaning in the values of the tag."""
        name, value = clause[0].encode(), clause[1].encode()
        tag = self.tags.find(view_of_bytes(name))
        if tag >= 0:
            form = Form.QUOTING if is_quoting else Form.FLAG if name.startswith(b"is_") else Form.TEXT
            self.forms[tag] = Form.PROPERTY_VALUE if name == b"property_value" else form
            self.settled.number(self.shape_of(tag, view_of_bytes(value)))

    def shape_of(self, tag: int, value: Any) -> Any:
        self.shape.assign(cython.cast(cython.p_char, cython.address(tag)), cython.sizeof(tag))
        form = self.forms[tag]
        if form == Form.FLAG or (form == Form.TEXT and value.find(view_of_bytes(b"{")) < value.size()):
            self.shape.append(value.data(), value.size())
        if form in (Form.FLAG, Form.TEXT):
            return view_of_string(self.shape)
        if form == Form.PROPERTY_VALUE:
            self.shape.append(value.data(), min(value.find(view_of_bytes(b" ")), value.size()))
            self.shape.push_back(ord("\n"))
        opening = 0
        while opening < value.size() and value[opening] not in b'"!{\\':
            opening += 1
        closing = opening + 1 if opening < value.size() and value[opening] == ord('"') else value.size()
        while closing < value.size() and value[closing] != ord('"'):
            closing += 2 if value[closing] == ord("\\") else 1
        # Backwards, since digits count only in the name of a qualifier, which the = after it gives away.
        at, is_name = value.size(), False
        while at:
            at -= 1
            byte = value[at]
            if byte in b'={},"':
                is_name = byte == ord("=")
            if is_name or not ord("0") <= byte <= ord("9"):
                self.shape.push_back(byte)
            elif not at or not ord("0") <= value[at - 1] <= ord("9"):
                self.shape.push_back(ord("0"))
            if at == closing and at > opening + 1:
                self.shape.push_back(ord("x"))
                at = opening + 1
        return view_of_string(self.shape)
