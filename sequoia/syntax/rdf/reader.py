"""Reads RDF/XML, Turtle, N-Triples, TriG and N-Quads into a graph. Only the parser that is needed is imported."""

from __future__ import annotations

from sequoia.errors import ReadError
from sequoia.syntax.rdf.remarks import graph_in
from sequoia.syntax.rdf.store import Store

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection

    from sequoia.model import AnnotationProperty
    from sequoia.syntax.rdf.graph import Graph

    Wanted = Collection[AnnotationProperty] | None
    Progress = Callable[[int, int], None] | None


def read_turtle(data: bytes, source: str, base: str, wanted: Wanted, progress: Progress) -> Graph:
    """Or one of its relatives. `base` is the IRI against which relative ones are resolved."""
    from sequoia.syntax.rdf.turtle import NoTurtle, parse_turtle

    try:
        prefixes = parse_turtle(data, base, store := Store(), progress)
    except NoTurtle:
        from sequoia.syntax.rdf.datasets import parse_dataset

        store, prefixes = parse_dataset(data, source, base)
    return graph_of(store, source, prefixes, wanted)


def read_rdf_xml(prepared: bytes, source: str, base: str, wanted: Wanted, progress: Progress) -> Graph:
    """Takes the result of `prepare_xml`."""
    from sequoia.syntax.rdf.rdf_xml import parse_rdf_xml

    parse_rdf_xml(prepared, source, base, store := Store(), progress)
    return graph_of(store, source, {}, wanted)


def graph_of(store: Store, source: str, prefixes: dict[str, str], wanted: Wanted) -> Graph:
    if (iri := store.malformed_iri()) is not None:
        raise ReadError(f"an IRI holds a control character, '<' or '>': {iri[:200]!r}", source)
    graph = graph_in(store, source, wanted)
    graph.prefixes = prefixes
    return graph
