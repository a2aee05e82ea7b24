"""Reads JSON-LD into a graph. pyoxigraph fetches nothing, so each remote context is first put in its place."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable
from typing import Any
from urllib.parse import urljoin

import pyoxigraph

from sequoia.errors import ReadError
from sequoia.model.vocabulary import STANDARD_PREFIXES
from sequoia.syntax.detection import NoOntologyError
from sequoia.syntax.json_text import Json
from sequoia.syntax.limits import (
    CONTEXT_NESTING_LIMIT,
    ENTITY_FACTOR,
    GROWTH_ALLOWANCE,
    JSON_NESTING_LIMIT,
    TERM_LIMIT,
    past_limit,
)
from sequoia.syntax.rdf.datasets import store_of
from sequoia.syntax.rdf.graph import Graph
from sequoia.syntax.rdf.reader import graph_of

# From the IRI of a context and the location of what names it, to its own location, its base and its text.
Contexts = Callable[[str, str], tuple[str, str, bytes]]

_UNEXPANDED = tuple(f"{name}:" for name in (*STANDARD_PREFIXES, "swrl"))
# The parser recurses for each level of JSON, and for each term that is defined by another.
_STACK_BYTES, _STACK_BYTES_FOR_A_TERM = 2**24, 2**11
_STACK_LOCK = threading.Lock()


def read_json_ld(document: Json, data: bytes, location: str, base: str, contexts: Contexts) -> Graph:
    source = document.source
    inliner = _Inliner(source, contexts, max(GROWTH_ALLOWANCE, ENTITY_FACTOR * len(data)))
    inliner.inline(document, location, base)
    if inliner.fetched:
        data = json.dumps(document.value, ensure_ascii=False).encode()
    terms = sum(sorted(inliner.sizes)[-JSON_NESTING_LIMIT:])
    if terms > TERM_LIMIT:
        raise past_limit(f"the JSON-LD contexts have more than {TERM_LIMIT:,} terms", source)
    stack = _STACK_BYTES + _STACK_BYTES_FOR_A_TERM * terms
    quads, prefixes = _parse(data, source, base, stack, lenient=True)
    predicates = {quad.predicate.value for quad in quads}
    undefined = sorted([name for name in predicates if ":" not in name or name[0] == "_"])
    if undefined:
        # Only the strict parser leaves such keys out, but it would do the same to a malformed IRI.
        _check_terms([quad for quad in quads if quad.predicate.value not in undefined], source)
        quads, prefixes = _parse(data, source, base, stack, lenient=False)
    if not quads:
        raise NoOntologyError("this is JSON, but holds neither JSON-LD statements nor OBO Graphs", source)
    store = store_of(quads, source)
    if (name := store.first_with(_UNEXPANDED)) is not None:
        raise ReadError(f"the prefix of {name!r:.200} is not declared", source)
    graph = graph_of(store, source, prefixes, None)
    if undefined:
        more = f" and {len(undefined) - 3} more" if undefined[3:] else ""
        shown = ", ".join(map(repr, undefined[:3]))
        graph.warnings.append(f"{source}: keys that the context does not define, so ignored: {shown}{more}")
    return graph


def _check_terms(quads: list[Any], source: str) -> None:
    for quad in quads:
        for term in (quad.subject, quad.predicate, quad.object, quad.graph_name):
            try:
                if type(term) is pyoxigraph.NamedNode:
                    pyoxigraph.NamedNode(term.value)
                elif type(term) is pyoxigraph.Literal and term.language:
                    pyoxigraph.Literal("", language=term.language)
                elif type(term) is pyoxigraph.Literal:
                    pyoxigraph.NamedNode(term.datatype.value)
            except ValueError as error:
                raise ReadError(f"malformed JSON-LD: {error}, in {term!s:.200}", source) from None


def _parse(data: bytes, source: str, base: str, stack: int, lenient: bool) -> tuple[list[Any], dict[str, str]]:
    """In a thread with a stack of its own. The caller only waits, so a time-out reaches it at once."""
    quads: list[Any] = []
    prefixes: dict[str, str] = {}
    failures: list[BaseException] = []
    abandoned = threading.Event()

    def work() -> None:
        try:
            parser = pyoxigraph.parse(data, pyoxigraph.RdfFormat.JSON_LD, base_iri=base, lenient=lenient)
            for quad in parser:
                if abandoned.is_set():
                    break
                quads.append(quad)
            prefixes.update(parser.prefixes)
        except BaseException as error:
            failures.append(error)

    thread = threading.Thread(target=work, daemon=True)
    try:
        with _STACK_LOCK:
            usual = threading.stack_size(stack - stack % 2**16)
            try:
                thread.start()
            except RuntimeError:
                raise MemoryError from None
            finally:
                threading.stack_size(usual)
        while thread.is_alive():
            thread.join(0.1)
    finally:
        abandoned.set()
    for error in failures:
        if isinstance(error, SyntaxError):
            raise ReadError(f"malformed JSON-LD: {error.msg:.200}", source, error.lineno or 0)
        raise error
    return quads, prefixes


class _Inliner:
    """`fetched` maps an IRI to its contexts and their length as text. `sizes` counts the terms of each context."""

    def __init__(self, source: str, contexts: Contexts, room: int) -> None:
        self.fetched: dict[str, tuple[list[Any], int]] = {}
        self.sizes: list[int] = []
        self._source = source
        self._contexts = contexts
        self._room = room
        self._open: list[str] = []

    def inline(self, document: Json, location: str, base: str) -> int:
        """Returns the growth in bytes."""
        growth = 0
        for holder in document.objects:
            if "@context" not in holder:
                continue
            parts = []
            for part in holder["@context"] if isinstance(holder["@context"], list) else [holder["@context"]]:
                is_importing = isinstance(part, dict) and isinstance(part.get("@import"), str)
                if isinstance(part, str) or is_importing:
                    remote, size = self._remote(part.pop("@import") if is_importing else part, location, base)
                    growth += size
                    if growth > self._room:
                        reason = f"remote contexts grow the document more than {ENTITY_FACTOR} times"
                        raise past_limit(reason, self._source)
                    if not is_importing:
                        parts += remote
                        continue
                    if len(remote) != 1 or not isinstance(remote[0], dict):
                        raise ReadError("@import needs a document with one context", document.source)
                    part = remote[0] | part
                parts.append(part)
                self.sizes.append(len(part) if isinstance(part, dict) else 0)
            holder["@context"] = parts[0] if len(parts) == 1 else parts
        return growth

    def _remote(self, written: str, location: str, base: str) -> tuple[list[Any], int]:
        try:
            iri = urljoin(base, written)
        except ValueError:
            iri = written
        if iri in self._open:
            raise ReadError(f"the context <{iri}> contains itself", self._source)
        if iri not in self.fetched:
            if len(self._open) >= CONTEXT_NESTING_LIMIT:
                raise past_limit(f"remote contexts are nested more than {CONTEXT_NESTING_LIMIT} deep", self._source)
            try:
                location, base, data = self._contexts(iri, location)
                remote = Json(data, location, CONTEXT_NESTING_LIMIT)
                if not isinstance(remote.value, dict) or "@context" not in remote.value:
                    raise ReadError("expected an object with the key @context", location)
            except ReadError as error:
                raise ReadError(f"cannot load the context <{written}>: {error}", self._source) from None
            self._open.append(iri)
            size = len(data) + self.inline(remote, location, base)
            self._open.pop()
            found = remote.value["@context"]
            parts = found if isinstance(found, list) else [found]
            for part in parts:
                # A remote context cannot set the base.
                if isinstance(part, dict):
                    part.pop("@base", None)
            self.fetched[iri] = parts, size
        return self.fetched[iri]
