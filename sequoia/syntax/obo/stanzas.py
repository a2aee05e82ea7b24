"""Splits an OBO document into stanzas, clauses and their parts (OBO Flat File Format 1.4, §2 and §3)."""

from __future__ import annotations

import re

from sequoia.errors import ReadError
from sequoia.syntax.obo.lines import Lines

# A tag, the rest of its line, and the number of that line.
Clause = tuple[str, str, int]
Qualifiers = list[tuple[str, str]]

_QUOTED = r'"((?:[^"\\]++|\\.)*+)"'
_WORD = r"(?:[^\s!{\\]++|\\.)++"
_QUALIFIER = rf'\s*+([^\s={{}},"]++)\s*+=\s*+(?:{_QUOTED}|([^\s,{{}}"]*+))\s*+,?'
_BLOCK = rf"\{{(?:{_QUALIFIER})*+\s*+\}}"
_XREF = rf'\s*+((?:[^\s,"\]{{\\]++|\\.|\s++(?=[^\s,"\]{{]))++)\s*+(?:{_QUOTED})?\s*+(?:\{{[^}}]*+\}})?[\s,]*+'

# The shapes of a value. What follows one is its qualifiers and a comment.
WORDS = re.compile(rf"((?:{_WORD}\s*+)*+)")
# A brace is text unless it opens qualifiers.
TEXT = re.compile(r'((?:[^!{\\]++|\\.?|\{(?![^\s={},"]++\s*+=))*+)')
DESCRIBED = re.compile(rf'{_QUOTED}\s*+([^\[!{{]*+)(?:\[((?:[^\]"\\]++|\\.|"(?:[^"\\]++|\\.)*+")*+)\])?')
NAMED = re.compile(rf'((?:[^"!{{\\]++|\\.)*+)(?:{_QUOTED}\s*+((?:{_WORD}\s*+)*+))?')

_XREFS = re.compile(_XREF)
_QUALIFIERS = re.compile(_QUALIFIER)
_BLOCKS = re.compile(rf"\s*+(?:{_BLOCK})?\s*+")
_ESCAPE = re.compile(r"\\(.)")
_ESCAPED = {"n": "\n", "t": "\t", "W": " "}


class Stanzas:
    """`stanzas` maps a type and an ID to ranges of `lines`. Stanzas that have both in common count as one."""

    def __init__(self, data: bytes, source: str) -> None:
        self.source = source
        self._data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data
        self._split: list[bytes] = []
        self.lines = lines = Lines(self._data, source)
        self.stanzas: dict[tuple[str, str], list[tuple[int, int]]] = {}
        header_end, *ends = *[start for _, _, start in lines.headings], len(lines)
        self.header = lines.clauses(0, header_end, False)
        for (kind, number, start), end in zip(lines.headings, ends, strict=True):
            ids = lines.with_tag("id", start, end)
            if len(ids) != 1:
                reason = f"expected one id in this [{kind}], found {len(ids)}"
                raise ReadError(reason, source, ids[1][2] if ids else number, 1)
            self.stanzas.setdefault((kind, self.words(ids[0], 1)[0][0]), []).append((start, end))
        self.typedefs = {name: self.clauses(kind, name) for kind, name in self.stanzas if kind == "Typedef"}

    def clauses(self, kind: str, name: str) -> list[Clause]:
        """Those of a term lack the ones that are settled."""
        found = []
        for start, end in self.stanzas[kind, name]:
            found += self.lines.clauses(start, end, kind == "Term")
        return found

    def parts(self, clause: Clause, shape: re.Pattern[str]) -> tuple[tuple[str, ...], Qualifiers]:
        """The groups of a value of this shape, still escaped, and its qualifiers."""
        value = clause[1]
        match = shape.match(value)
        if match is None:
            raise self.error(clause, f"expected text in double quotes after {clause[0]}:")
        end = match.end()
        if end == len(value) or value[end] == "!":
            return match.groups(), []
        block = _BLOCKS.match(value, end)
        assert block
        if value[block.end() : block.end() + 1] not in ("", "!"):
            found = value[block.end() :][:40]
            reason = f"expected qualifiers in braces, a comment or the end of the line, found {found!r}"
            raise self.error(clause, reason, block.end())
        pairs = _QUALIFIERS.findall(block[0].strip()[1:-1])
        return match.groups(), [(name, unescape(quoted or bare)) for name, quoted, bare in pairs]

    def words(self, clause: Clause, *counts: int) -> tuple[list[str], Qualifiers]:
        """A value that is a list of IDs, with one of these lengths."""
        text = clause[1].partition("!")[0]
        qualifiers: Qualifiers = []
        if "{" in text or "\\" in text:
            (text,), qualifiers = self.parts(clause, WORDS)
        words = list(map(unescape, re.findall(_WORD, text))) if "\\" in text else text.split()
        if len(words) not in counts:
            wanted = " or ".join(map(str, counts)) + (" word" if counts == (1,) else " words")
            raise self.error(clause, f"expected {wanted} after {clause[0]}:, found {len(words)}")
        return words, qualifiers

    def text(self, clause: Clause) -> tuple[str, Qualifiers]:
        text = clause[1].partition("!")[0]
        if "{" not in text and "\\" not in text:
            return text.rstrip(), []
        (text,), qualifiers = self.parts(clause, TEXT)
        return unescape(text.rstrip()), qualifiers

    def flag(self, clause: Clause) -> tuple[bool, Qualifiers]:
        (word,), qualifiers = self.words(clause, 1)
        if word not in ("true", "false"):
            raise self.error(clause, f"expected true or false, found {word[:80]!r}")
        return word == "true", qualifiers

    def place(self, clause: Clause, offset: int = 0) -> tuple[str, int, int]:
        """The source, line and column of a character in the value."""
        self._split = self._split or self._data.split(b"\n")
        return self.source, clause[2], len(self._split[clause[2] - 1].decode().rstrip()) - len(clause[1]) + offset + 1

    def error(self, clause: Clause, reason: str, offset: int = 0) -> ReadError:
        return ReadError(reason, *self.place(clause, offset))


def xrefs(text: str) -> list[tuple[str, str]]:
    """Each ID in the list between square brackets, with its description or ""."""
    return [(unescape(name), unescape(description)) for name, description in _XREFS.findall(text.strip())]


def unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: _ESCAPED.get(match[1], match[1]), text) if "\\" in text else text
