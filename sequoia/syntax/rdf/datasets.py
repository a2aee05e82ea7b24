"""Reads TriG and N-Quads with pyoxigraph, which also names the fault in malformed Turtle."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import pyoxigraph
from pyoxigraph import BlankNode, NamedNode, RdfFormat

from sequoia.errors import ReadError
from sequoia.model import Datatype, Literal
from sequoia.model.vocabulary import STRING
from sequoia.syntax.limits import NESTING_LIMIT, TRIPLE_TERM
from sequoia.syntax.rdf.store import Store
from sequoia.syntax.text import new

if TYPE_CHECKING:
    from sequoia.syntax.rdf.graph import Triple


def parse_dataset(data: bytes, source: str, base: str) -> tuple[Store, dict[str, str]]:
    """The triples and the prefixes."""
    # Deeply nested ones would overflow pyoxigraph's stack before they could be refused one by one.
    if data.count(b"<<(") > NESTING_LIMIT:
        raise ReadError(TRIPLE_TERM, source, data.count(b"\n", 0, data.find(b"<<(")) + 1)
    failures = []
    for syntax in (RdfFormat.TURTLE, *[RdfFormat.TRIG] * (b"{" in data), RdfFormat.N_QUADS):
        try:
            return _strictly_first(data, syntax, source, base)
        except SyntaxError as error:
            failures.append(error)
    # The syntax that fits best is the one that came farthest.
    failure = max(failures, key=lambda error: (error.lineno or 0, error.offset or 0))
    reason = re.sub(r"^Parser error [^:]*: ", "", failure.msg)
    last_line = data[data.rfind(b"\n") + 1 :].decode()
    is_at_end = (failure.lineno or 0, failure.offset or 0) > (data.count(b"\n") + 1, len(last_line))
    if is_at_end or reason.startswith("Unexpected end"):
        reason = "the file is cut off: it ends inside a statement"
    raise ReadError(reason, source, failure.lineno or 0, failure.offset or 0)


def _strictly_first(data: bytes, syntax: RdfFormat, source: str, base: str) -> tuple[Store, dict[str, str]]:
    try:
        return _parse(data, syntax, source, base, lenient=False)
    except SyntaxError as error:
        # Not from the start, because it also lets a string with a missing quote run on over lines.
        if "IRI" not in error.msg and "subtag" not in error.msg:
            raise
    return _parse(data, syntax, source, base, lenient=True)


def _parse(data: bytes, syntax: RdfFormat, source: str, base: str, lenient: bool) -> tuple[Store, dict[str, str]]:
    parser = pyoxigraph.parse(_InSteps(data), syntax, base_iri=base, lenient=lenient)
    return store_of(parser, source), dict(parser.prefixes)


def store_of(quads: Iterable[Any], source: str) -> Store:
    """All the graphs of a dataset as one."""
    store = Store()
    store.add_all(_triples(quads, source))
    return store


def _triples(quads: Iterable[Any], source: str) -> Iterator[Triple]:
    for quad in quads:
        node, predicate, term = quad.subject, quad.predicate.value, quad.object
        kind = type(term)
        if kind is NamedNode:
            value = term.value
        elif kind is BlankNode:
            value = "_:" + term.value
        elif kind is not pyoxigraph.Literal:
            raise ReadError(f"{TRIPLE_TERM}; one is the value of <{predicate}>", source)
        elif language := term.language:
            value = new(Literal, (Literal, term.value, STRING, language))
        else:
            value = new(Literal, (Literal, term.value, new(Datatype, (Datatype, term.datatype.value)), ""))
        yield node.value if type(node) is NamedNode else "_:" + node.value, predicate, value


class _InSteps(io.BytesIO):
    """The parser may read far before it yields a triple. Python looks for a time-out at each call of this method."""

    def read(self, size: int | None = -1) -> bytes:
        return super().read(size)
