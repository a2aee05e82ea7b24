"""Chooses the triples that can only become annotations which the caller does not want.

A *remark* is a triple whose predicate is built in or declared as an annotation property, and as no other kind. It is
left out only if its subject and its value are plain: literals, or IRIs that are no header, list, rule or the like.
A reification on a blank node loses its remarks if it has nothing else and no triple refers to it. If it states an
unwanted remark, all of it goes. None of these triples gives a kind, a warning or an error.
"""

from __future__ import annotations

from sequoia.model.vocabulary import ANNOTATION_PROPERTIES, OWL, RDF, RDFS, SWRL, XSD
from sequoia.syntax.rdf.drafts import DRAFTS, is_dated, modernise
from sequoia.syntax.rdf.graph import BUILDING_TERMS, Graph

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection
    from typing import Any

    from sequoia.model import AnnotationProperty

_RESERVED = (OWL, RDF, RDFS, SWRL, XSD, *DRAFTS)


def graph_in(store: Any, source: str, wanted: Collection[AnnotationProperty] | None) -> Graph:
    """The graph of a Store, with all annotations if `wanted` is None."""
    remarks: set[str] = set()
    if wanted is None:
        triples = store.triples()
    else:
        predicates, types = store.vocabulary()
        declared = store.instances(OWL + "AnnotationProperty")
        declared -= store.instances(OWL + "ObjectProperty") | store.instances(OWL + "DatatypeProperty")
        remarks = {iri for iri in declared if not iri.startswith((*_RESERVED, "_:"))}
        remarks |= {each.iri for each in ANNOTATION_PROPERTIES}
        building = [term for term in (*predicates, *types) if term in BUILDING_TERMS or is_dated(term)]
        triples = store.triples(remarks, remarks - {each.iri for each in wanted}, building)
    graph = Graph(triples, source)
    modernise(graph)
    if store.left_out:
        graph.store, graph.remarks, graph.left_out = store, remarks, store.left_out
    return graph


def with_remarks(graph: Graph) -> Graph:
    """The whole graph, for when another document makes one of its annotation properties a logical one."""
    whole = graph_in(graph.store, graph.source, None)
    whole.prefixes, whole.warnings = graph.prefixes, graph.warnings
    return whole
