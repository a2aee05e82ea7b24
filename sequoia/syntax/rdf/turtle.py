# cython: annotation_typing=False, infer_types=True, boundscheck=False
"""Parses Turtle and N-Triples (RDF 1.1 Turtle, §6.5) into a Store. An IRI or a language tag may be ill-formed.

Nothing recurses, since brackets may nest to any depth. The NUL that follows every bytes object ends each loop.
"""

from __future__ import annotations

import cython
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.libcpp.string_view import string_view
from cython.cimports.sequoia.syntax.rdf.turtle import Frame, Kind
from cython.cimports.sequoia.syntax.spellings import decoded, view_of_bytes, view_of_string

from sequoia.model.vocabulary import RDF, XSD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

REPORT_BYTES = 2**20
_LETTERS = bytes([*range(ord("A"), ord("Z") + 1), *range(ord("a"), ord("z") + 1)])
_MEMBERS = {
    Kind.LETTER: _LETTERS,
    Kind.DIGIT: b"0123456789",
    Kind.HEX: b"0123456789ABCDEFabcdef",
    Kind.SPACE: b" \t\r\n",
    Kind.IN_NAME: _LETTERS + b"0123456789_-",
    Kind.ESCAPABLE: b"_~.-!$&'()*+,;=/?#@%",
    Kind.ENDS_IRI: bytes(range(32)) + b"<>\\",
    Kind.ENDS_TEXT: b"\0\r\n\"'\\",
}
_ESCAPES = dict(zip(b"tbnrf\"'\\", b"\t\b\n\r\f\"'\\", strict=True))


# At the top level of a module, a comprehension of Cython 3.3 loses a reference to None each time that it ends.
def _kinds() -> list[int]:
    return [sum([kind for kind, members in _MEMBERS.items() if byte in members]) for byte in range(256)]


KINDS = _kinds()


class NoTurtle(Exception):
    """The document is malformed, or in a relative of Turtle."""


def parse_turtle(data: bytes, base: str, store: Any, progress: Callable[[int, int], None] | None) -> dict[str, str]:
    """Takes well-formed UTF-8, and returns the prefixes."""
    return _Parser(data, base, store, progress).document()


class _Parser:
    """`stack` has a frame for the statement and for each open bracket. In a list, the subject is the last cell."""

    prefix_names: Any
    stack: Any
    spelling: Any
    unescaped: Any

    def __init__(self, data: bytes, base: str, store: Any, progress: Callable[[int, int], None] | None) -> None:
        self.data = data
        self.text: Any = data
        self.size = len(data)
        self.at = 0
        self.due = REPORT_BYTES
        self.progress = progress
        self.base = base.partition("#")[0].encode()
        self.store = store
        self.prefixes: dict[str, str] = {}
        self.namespaces: list[bytes] = []
        self.integer, self.decimal = self.store.named(XSD + "integer"), self.store.named(XSD + "decimal")
        self.double_, self.boolean = self.store.named(XSD + "double"), self.store.named(XSD + "boolean")
        self.lang_string = self.store.named(RDF + "langString")
        self.directed_string = self.store.named(RDF + "dirLangString")

    def document(self) -> dict[str, str]:
        while self.peek() != "\0" or self.at < self.size:
            if not self.directive():
                self.statement()
        return self.prefixes

    def directive(self) -> bool:
        has_sign = self.peek() == "@"
        self.at += has_sign
        if self.at_keyword(b"prefix", not has_sign):
            self.peek()
            name = self.span(self.at, self.end_of_name(self.at, False))
            self.at += name.size()
            if self.text[self.at] != ord(":"):
                raise NoTurtle
            self.at += 1
            self.prefixes[decoded(name)] = namespace = self.store.spelling(self.iri_in_brackets())
            if self.prefix_names.number(name) == len(self.namespaces):
                self.namespaces.append(b"")
            self.namespaces[self.prefix_names.number(name)] = namespace.encode()
        elif self.at_keyword(b"base", not has_sign):
            self.base = self.store.spelling(self.iri_in_brackets()).partition("#")[0].encode()
        elif self.at_keyword(b"version", not has_sign):
            if self.peek() not in "\"'" or self.is_tripled(self.at):
                raise NoTurtle
            self.quoted()
        elif has_sign:
            raise NoTurtle
        else:
            return False
        if has_sign:
            self.skip(".")
        return True

    def at_keyword(self, keyword: bytes, any_case: bool) -> bool:
        """Moves past it if it is there. After an @, it ends where a language tag would."""
        end = self.at + len(keyword)
        for index in range(len(keyword)):
            if self.text[self.at + index] | (32 if any_case else 0) != keyword[index]:
                return False
        if self.text[self.at - 1 if self.at else 0] == ord("@"):
            if KINDS[self.text[end]] & Kind.LETTER or self.text[end] == ord("-"):
                return False
        elif self.end_of_name(self.at, False) != end or self.text[self.past_dots(end)] == ord(":"):
            return False
        self.at = end
        return True

    def statement(self) -> int:
        self.stack.push_back(Frame(".", 0, 0, 0))
        while not self.stack.empty():
            if self.at > self.due:
                self.due = self.at + REPORT_BYTES
                PyErr_CheckSignals()
                if self.progress is not None:
                    self.progress(self.at, self.size)
            opener = self.peek()
            if opener not in "[(":
                self.deliver(self.term())
                continue
            self.at += 1
            if self.peek() == ("]" if opener == "[" else ")"):
                self.at += 1
                self.deliver(self.store.blank() if opener == "[" else self.store.rdf_nil)
            elif opener == "[":
                self.stack.push_back(Frame("]", self.store.blank(), self.verb(), 0))
            else:
                cell = self.store.blank()
                self.stack.push_back(Frame(")", cell, self.store.rdf_first, cell))
        return 0

    def deliver(self, value: int) -> int:
        """Takes a subject or an object, and moves to where the next one starts, closing the frames that end."""
        has_properties = False
        while not self.stack.empty():
            top: Any = cython.address(self.stack.back())
            if not top.subject:
                if value < 0:
                    raise NoTurtle
                if not (has_properties and self.peek() == "."):
                    top.subject, top.predicate = value, self.verb()
                    break
            else:
                self.store.add(top.subject, top.predicate, value)
            mark = self.peek()
            if top.closer == ")":
                cell = self.store.rdf_nil if mark == ")" else self.store.blank()
                self.store.add(top.subject, self.store.rdf_rest, cell)
                top.subject = cell
                if mark != ")":
                    break
            elif mark == ",":
                self.at += 1
                break
            elif mark == ";":
                while self.peek() == ";":
                    self.at += 1
                if self.peek() != top.closer:
                    top.predicate = self.verb()
                    break
            self.skip(top.closer)
            has_properties = top.closer == "]"
            value = top.subject if has_properties else top.head
            self.stack.pop_back()
        return 0

    def verb(self) -> int:
        if self.peek() == "a" and self.at_keyword(b"a", False):
            return self.store.rdf_type  # type: ignore[no-any-return]
        return self.iri()

    def term(self) -> int:
        first, start = self.peek(), self.at
        if first in "\"'":
            return self.literal()
        if first in "+-.0123456789":
            return self.number()
        if first == "_":
            if self.text[start + 1] != ord(":") or self.end_of_name(start + 2, True) == start + 2:
                raise NoTurtle
            self.at = self.end_of_name(start + 2, True)
            return self.store.node(self.span(start, self.at))  # type: ignore[no-any-return]
        if self.at_keyword(b"true", False) or self.at_keyword(b"false", False):
            return self.store.literal(self.span(start, self.at), self.boolean, 0)  # type: ignore[no-any-return]
        return self.iri()

    def iri(self) -> int:
        return self.iri_in_brackets() if self.peek() == "<" else self.prefixed_name()

    def iri_in_brackets(self) -> int:
        self.skip("<")
        start = at = self.at
        self.unescaped.clear()
        while True:
            while not KINDS[self.text[at]] & Kind.ENDS_IRI:
                at += 1
            if self.text[at] == ord(">"):
                break
            if self.text[at] != ord("\\"):
                raise NoTurtle
            self.unescaped.append(self.span(start, at).data(), at - start)
            start = at = self.unescape(at, False)
        self.at = at + 1
        return self.store.resolved(self.base, self.joined(start, at))  # type: ignore[no-any-return]

    def prefixed_name(self) -> int:
        at = self.end_of_name(self.at, False)
        prefix = self.prefix_names.find(self.span(self.at, at))
        if self.text[at] != ord(":") or prefix < 0:
            raise NoTurtle
        namespace = self.namespaces[prefix]
        self.spelling.assign(view_of_bytes(namespace).data(), len(namespace))
        start = end = at = at + 1
        while True:
            byte = self.text[at]
            size = 1 if KINDS[byte] & Kind.DIGIT or byte in b"_:" else self.name_character(at, at == start)
            if byte == ord("%"):
                if not KINDS[self.text[at + 1]] & Kind.HEX or not KINDS[self.text[at + 2]] & Kind.HEX:
                    raise NoTurtle
                size = 3
            elif byte == ord("\\"):
                at += 1
                if not KINDS[self.text[at]] & Kind.ESCAPABLE:
                    raise NoTurtle
                size = 1
            elif byte == ord(".") and at > start:
                self.spelling.push_back(byte)
                at += 1
                continue
            elif not size:
                break
            for index in range(at, at + size):
                self.spelling.push_back(self.text[index])
            end = at = at + size
        # The dots at its end are no part of a name.
        self.spelling.resize(self.spelling.size() - (at - end))
        self.at = end
        return self.store.node(view_of_string(self.spelling))  # type: ignore[no-any-return]

    def end_of_name(self, start: int, is_label: bool) -> int:
        """Of a prefix, or of the label of a blank node."""
        end = start + (is_label and (KINDS[self.text[start]] & Kind.DIGIT != 0 or self.text[start] == ord("_")))
        while True:
            at = self.past_dots(end) if end > start else end
            size = self.name_character(at, at == start)
            if not size:
                return end
            end = at + size

    def name_character(self, at: int, is_first: bool) -> int:
        """Its length in bytes if it is one of PN_CHARS, or of PN_CHARS_BASE for the first, and otherwise 0."""
        code: int = self.text[at]
        if code < 0x80:
            return KINDS[code] & (Kind.LETTER if is_first else Kind.IN_NAME) != 0  # type: ignore[no-any-return]
        size = 2 if code < 0xE0 else 3 if code < 0xF0 else 4
        if at + size > self.size:
            return 0
        code &= 0x7F >> size
        for index in range(at + 1, at + size):
            code = code << 6 | self.text[index] & 0x3F
        if code == 0xB7 or 0x300 <= code <= 0x36F or 0x203F <= code <= 0x2040:
            return 0 if is_first else size
        is_letter = (
            (0xC0 <= code <= 0x1FFF and code not in (0xD7, 0xF7, 0x37E))
            or 0x200C <= code <= 0x200D
            or 0x2070 <= code <= 0x218F
            or 0x2C00 <= code <= 0x2FEF
            or 0x3001 <= code <= 0xD7FF
            or 0xF900 <= code <= 0xFDCF
            or 0xFDF0 <= code <= 0xFFFD
            or 0x10000 <= code <= 0xEFFFF
        )
        return size if is_letter else 0

    def literal(self) -> int:
        value: int = self.store.literal(self.quoted(), 0, 0)
        if self.peek() == "@":
            self.store.values.back().language = self.language()
        elif self.peek() == "^" and self.text[self.at + 1] == ord("^"):
            self.at += 2
            datatype = self.iri()
            if datatype in (self.lang_string, self.directed_string):
                raise NoTurtle
            self.store.values.back().datatype = datatype
        return value

    def quoted(self) -> Any:
        quote = self.text[self.at]
        size = 3 if self.is_tripled(self.at) else 1
        start = at = self.at + size
        self.unescaped.clear()
        while True:
            while not KINDS[self.text[at]] & Kind.ENDS_TEXT:
                at += 1
            if self.text[at] == quote and (size == 1 or self.is_tripled(at)):
                self.at = at + size
                return self.joined(start, at)
            if self.text[at] == ord("\\"):
                self.unescaped.append(self.span(start, at).data(), at - start)
                start = at = self.unescape(at, True)
            elif at == self.size or (size == 1 and self.text[at] in b"\r\n"):
                raise NoTurtle
            else:
                at += 1

    def is_tripled(self, at: int) -> bool:
        return self.text[at] == self.text[at + 1] == self.text[at + 2]  # type: ignore[no-any-return]

    def unescape(self, at: int, in_string: bool) -> int:
        """Adds what the escape stands for to `unescaped`, and returns its end."""
        letter = self.text[at + 1]
        if in_string and letter in _ESCAPES:
            self.unescaped.push_back(_ESCAPES[letter])
            return at + 2
        if letter not in b"uU":
            raise NoTurtle
        size, code = 4 if letter == ord("u") else 8, 0
        for index in range(at + 2, at + 2 + size):
            digit = self.text[index]
            if not KINDS[digit] & Kind.HEX:
                raise NoTurtle
            code = 16 * code + (digit & 15) + (9 if digit > ord("9") else 0)
        if code > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
            raise NoTurtle
        encoded = chr(code).encode()
        self.unescaped.append(view_of_bytes(encoded).data(), len(encoded))
        return at + 2 + size

    def joined(self, start: int, end: int) -> Any:
        """The text up to the last escape, and then this."""
        if self.unescaped.empty():
            return self.span(start, end)
        self.unescaped.append(self.span(start, end).data(), end - start)
        return view_of_string(self.unescaped)

    def language(self) -> int:
        start = self.at + 1
        end = self.past(start, Kind.LETTER)
        if end == start:
            raise NoTurtle
        while self.text[end] == ord("-") and KINDS[self.text[end + 1]] & (Kind.LETTER | Kind.DIGIT):
            end = self.past(end + 1, Kind.LETTER | Kind.DIGIT)
        self.at = end
        # RDF 1.2 may add the direction of the text, which OWL has no place for.
        if self.text[end] == ord("-") and self.text[end + 1] == ord("-"):
            self.at = self.past(end + 2, Kind.LETTER)
            if decoded(self.span(end + 2, self.at)) not in ("ltr", "rtl"):
                raise NoTurtle
        elif self.text[end] == ord("-"):
            raise NoTurtle
        return self.store.language(self.span(start, end))  # type: ignore[no-any-return]

    def number(self) -> int:
        start = self.at
        digits = start + (self.text[start] in b"+-")
        end, datatype = self.past(digits, Kind.DIGIT), self.integer
        if self.text[end] == ord("."):
            fraction = self.past(end + 1, Kind.DIGIT)
            if fraction > end + 1 or (end > digits and self.text[fraction] in b"eE"):
                end, datatype = fraction, self.decimal
        if end == digits:
            raise NoTurtle
        if self.text[end] in b"eE":
            digits = end + 1 + (self.text[end + 1] in b"+-")
            end, datatype = self.past(digits, Kind.DIGIT), self.double_
            if end == digits:
                raise NoTurtle
        self.at = end
        return self.store.literal(self.span(start, end), datatype, 0)  # type: ignore[no-any-return]

    def past(self, at: int, kind: int) -> int:
        while KINDS[self.text[at]] & kind:
            at += 1
        return at

    def past_dots(self, at: int) -> int:
        while self.text[at] == ord("."):
            at += 1
        return at

    def peek(self) -> str:
        """Moves past white space and comments, and returns the byte that follows."""
        at = self.past(self.at, Kind.SPACE)
        while self.text[at] == ord("#"):
            while at < self.size and self.text[at] not in b"\r\n":
                at += 1
            at = self.past(at, Kind.SPACE)
        self.at = at
        return chr(self.text[at])

    def skip(self, mark: str) -> int:
        # A dot before a digit starts a number.
        if self.peek() != mark or (mark == "." and KINDS[self.text[self.at + 1]] & Kind.DIGIT):
            raise NoTurtle
        self.at += 1
        return 0

    def span(self, start: int, end: int) -> Any:
        return string_view(cython.cast(cython.p_char, self.text) + start, end - start)
