"""Reads a query with rdflib's grammar, into its parse tree with our own terms and variables.

Only the grammar is used, so nothing of rdflib that can fetch is ever called, and none of its settings is changed.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from threading import Lock
from typing import Any, NoReturn
from urllib.parse import urljoin

import rdflib
from pyparsing import ParseBaseException, ParseResults
from rdflib.plugins.sparql import parser
from rdflib.plugins.sparql.parserutils import CompValue

from sequoia.errors import LimitError, ReadError, UnsupportedError
from sequoia.model import Datatype, Literal, Variable
from sequoia.model.vocabulary import STANDARD_PREFIXES, STRING, XSD
from sequoia.services.sparql.tables import Check
from sequoia.services.sparql.terms import from_rdflib
from sequoia.syntax.literals import make_literal

Node = Any

_TOKEN = re.compile(
    r"""(?P<comment>\#[^\r\n]*)
    | (?P<quoted>"{3}(?:\\.|[^\\])*?"{3} | '{3}(?:\\.|[^\\])*?'{3} | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*'
        | <[^<>"{}|^`\0-\ ]*>)
    | (?P<variable>[?$]\w+)
    | (?P<name>(?:[^\W\d][\w.-]*)?:(?:[\w:.%-]|\\.)*)
    | (?P<word>@?[^\W\d]\w*)
    | (?P<fraction>(?:[0-9]+\.?[0-9]*|\.[0-9]+)[eE][+-]?[0-9]+ | [0-9]*\.[0-9]+)
    | (?P<whole>[0-9]+)""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|.)", re.DOTALL)
_MOST_DIGITS = 40
_UPDATES = ("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "MOVE", "COPY", "WITH")
_REFUSED = {
    "SERVICE": "SERVICE is not supported: only the ontology is queried, and nothing is fetched",
    "FROM": "FROM is not supported: only the ontology is queried, and nothing is fetched",
    "GRAPH": "GRAPH is not supported: the ontology and its imports are one default graph",
    "DESCRIBE": "DESCRIBE is not supported; use SELECT, ASK or CONSTRUCT",
    **{word: f"{word} is a SPARQL update, and updates are not supported" for word in _UPDATES},
}
# The grammar is shared, and pyparsing adjusts it on first use.
_grammar_lock = Lock()


class Source:
    """`tree` is the query. Its blank nodes are variables whose names start with `_:`."""

    def __init__(self, text: str, prefixes: Mapping[str, str], check: Check) -> None:
        self.prefixes = {**STANDARD_PREFIXES, **prefixes}
        self.base = ""
        self._text = text
        self._numbers: dict[str, Literal] = {}
        self._blanks: dict[str, Variable] = {}
        prologue, query = self._parse(check)
        for declaration in prologue:
            if declaration.name == "Base":
                self.base = self.absolute(declaration.iri)
            else:
                self.prefixes[declaration.prefix or ""] = self.absolute(declaration.iri)
        self.tree: Node = self._resolved(query)

    def absolute(self, iri: str) -> str:
        if not self.base or re.match(r"[A-Za-z][\w+.-]*:", iri):
            return str(iri)
        path, mark, fragment = str(iri).partition("#")
        return urljoin(self.base.partition("#")[0], path) + mark + fragment

    def fail(self, reason: str, token: str = "") -> NoReturn:
        """The place is that of the first token that starts so."""
        found = (match.start() for match in _TOKEN.finditer(self._text) if match[0].startswith(token))
        self._fail_at(reason, next(found, None) if token else None)

    def _fail_at(self, reason: str, offset: int | None) -> NoReturn:
        if offset is None:
            raise ReadError(reason, "QUERY")
        line, column = self._text.count("\n", 0, offset) + 1, offset - self._text.rfind("\n", 0, offset)
        raise ReadError(reason, "QUERY", line, column)

    def _parse(self, check: Check) -> ParseResults:
        prepared, shifts = self._prepared()
        watched = _Watched(prepared)
        watched.check = check
        try:
            with _grammar_lock:
                return parser.Query.parse_string(watched, parse_all=True)
        except RecursionError:
            raise LimitError("the query is nested too deeply, or has too many triple patterns in a row") from None
        except ParseBaseException as error:
            reached = max(watched.furthest, error.loc)
            offset = reached - sum(growth for end, growth in shifts if end <= reached)
            rest = self._text[offset:].split(None, 1)
            if not rest or (watched.furthest == len(prepared) - 1 and prepared.count("{") > prepared.count("}")):
                self._fail_at("not SPARQL 1.1: the query ends too early", len(self._text.rstrip()))
            self._fail_at(f"not SPARQL 1.1: unexpected {rest[0][:40]!r}", self._text.index(rest[0], offset))

    def _prepared(self) -> tuple[str, list[tuple[int, int]]]:
        """The text for the grammar, and where and by how much it has grown.

        The grammar respells 1.50, and fails on -1.5 and on long numbers. Each goes through it as an integer of its own.
        """
        marker = "9" * (_MOST_DIGITS + 1)
        shifts: list[tuple[int, int]] = []
        grown = 0

        def replace(match: re.Match[str]) -> str:
            nonlocal grown
            old = new = match[0]
            if match.lastgroup == "word" and old.upper() in _REFUSED:
                raise UnsupportedError(_REFUSED[old.upper()])
            if match.lastgroup == "fraction" or (match.lastgroup == "whole" and len(old) > _MOST_DIGITS):
                new = f"{marker}{len(self._numbers)}"
                datatype = Datatype(XSD + ("double" if "e" in old.lower() else "decimal" if "." in old else "integer"))
                self._numbers |= {sign + new: make_literal(sign + old, datatype) for sign in ("", "-")}
            elif match.lastgroup in ("quoted", "name"):
                new = _ESCAPE.sub(lambda escape: self._unescaped(escape, match.start()), old)
            if new != old:
                grown += len(new) - len(old)
                shifts.append((match.end() + grown, len(new) - len(old)))
            return new

        return _TOKEN.sub(replace, self._text), shifts

    def _unescaped(self, escape: re.Match[str], start: int) -> str:
        if not (digits := escape[1] or escape[2]):
            return escape[0]
        code = int(digits, 16)
        if code > 0x10FFFF or 0xD800 <= code < 0xE000:
            self._fail_at(f"{escape[0]} is not a character", start + escape.start())
        return {'"': '\\"', "'": "\\'", "\\": "\\\\", "\n": "\\n", "\r": "\\r"}.get(chr(code), chr(code))

    def _resolved(self, node: Node) -> Node:
        if isinstance(node, list | ParseResults):
            return [self._resolved(item) for item in node]
        if isinstance(node, rdflib.Variable):
            return Variable(str(node))
        if isinstance(node, rdflib.BNode):
            return self._blanks.setdefault(node, Variable(f"_:{len(self._blanks)}"))
        if isinstance(node, rdflib.URIRef):
            return self.absolute(node)
        if isinstance(node, rdflib.Literal):
            return self._numbers.get(str(node)) or from_rdflib(node)
        if not isinstance(node, CompValue):
            return node
        if node.name == "pname":
            prefix = node.prefix or ""
            if prefix not in self.prefixes:
                self.fail(f"the prefix {prefix}: is declared neither in the query nor in the ontology", f"{prefix}:")
            return self.prefixes[prefix] + (node.localname or "").replace("\\", "")
        if node.name == "literal":
            datatype = STRING if node.datatype is None else Datatype(self._resolved(node.datatype))
            return make_literal(str(node.string), datatype, node.lang or "")
        for key, part in list(node.items()):
            node[key] = self._resolved(part)
        return node


def variables_in(node: Node) -> set[str]:
    parts = [node]
    for part in parts:
        parts += part.values() if isinstance(part, dict) else part if isinstance(part, list) else ()
    return {part.iri for part in parts if isinstance(part, Variable)}


def unwrapped(node: Node) -> Node:
    """The grammar wraps an operand once for each level of precedence."""
    while isinstance(node, CompValue) and node.name.endswith("Expression") and "other" not in node:
        node = node.expr
    return node


class _Watched(str):
    """Notes how far the parser has looked. pyparsing itself reports only the start of the clause that failed."""

    furthest = 0
    check: Check

    def __getitem__(self, index: Any) -> str:
        if type(index) is int and index > self.furthest:
            self.furthest = index
            self.check()
        return super().__getitem__(index)

    def expandtabs(self, tabsize: object = 8) -> str:
        """A tab in a string must stay one."""
        return self
