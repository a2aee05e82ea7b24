"""Rewrites the terms and forms of the drafts of OWL 1, OWL 1.1 and OWL 2 into those that replaced them."""

from __future__ import annotations

from sequoia.model import Datatype, Literal
from sequoia.model.vocabulary import OWL, RDF, RDFS, XSD
from sequoia.syntax.rdf.graph import FACETS, TYPE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from sequoia.syntax.rdf.graph import Graph, Term, Triple

DRAFTS = ("http://www.w3.org/2006/12/owl11#", "http://www.w3.org/2006/12/owl2#")
_SUB_PROPERTY, _CHAIN, _SELF = RDFS + "subPropertyOf", OWL + "propertyChain", OWL + "SelfRestriction"
# By local name, in the namespace of OWL or of a draft. Any other term of a draft keeps its local name.
_SUCCESSORS = {
    "sameClassAs": OWL + "equivalentClass",
    "samePropertyAs": OWL + "equivalentProperty",
    "sameIndividualAs": OWL + "sameAs",
    "differentIndividualFrom": OWL + "differentFrom",
    "declaredAs": TYPE,
    "dataComplementOf": OWL + "datatypeComplementOf",
    "derivedFrom": OWL + "onDatatype",
    "inverseObjectPropertyExpression": OWL + "inverseOf",
    "AntisymmetricProperty": OWL + "AsymmetricProperty",
    "Individual": OWL + "NamedIndividual",
    **{name: facet for facet, name in FACETS.items()},
}
# The drafts had each of these once for object properties and once for data properties.
_BY_KIND = {
    "sub{Kind}PropertyOf": _SUB_PROPERTY,
    "equivalent{Kind}Property": OWL + "equivalentProperty",
    "equivalent{Kind}Properties": OWL + "equivalentProperty",
    "disjoint{Kind}Properties": OWL + "propertyDisjointWith",
    "{kind}PropertyDomain": RDFS + "domain",
    "{kind}PropertyRange": RDFS + "range",
    "Functional{Kind}Property": OWL + "FunctionalProperty",
    "{Kind}Restriction": OWL + "Restriction",
    "Negative{Kind}PropertyAssertion": OWL + "NegativePropertyAssertion",
}
_SHOWN_KINDS: dict[str, str] = {}
for _kind, _type in (("Object", "ObjectProperty"), ("Data", "DatatypeProperty")):
    for _pattern, _successor in _BY_KIND.items():
        _name = _pattern.format(Kind=_kind, kind=_kind.lower())
        _SUCCESSORS[_name], _SHOWN_KINDS[_name] = _successor, OWL + _type
_REIFYING = {
    RDF + "subject": "annotatedSource",
    RDF + "predicate": "annotatedProperty",
    RDF + "object": "annotatedTarget",
}
_NEGATING = {"annotatedSource": "sourceIndividual", "annotatedProperty": "assertionProperty"}


def modernise(graph: Graph) -> None:
    """Notes each change in `graph.departures`. A term that the graph does not know is always among its statements."""
    predicates = {predicate for _, predicate, _ in graph.statements}
    types = {value for _, predicate, value in graph.statements if predicate == TYPE}
    if dated := {term for term in predicates | types if is_dated(term)}:
        old = _taken(
            graph, [each for each in graph.statements if each[1] in dated or (each[1] == TYPE and each[2] in dated)]
        )
        graph.add([new for triple in old for new in _translated(triple, graph)])
        predicates = {predicate for _, predicate, _ in graph.statements}
    if _SUB_PROPERTY in predicates or _CHAIN in predicates:
        _chains(graph)
    if not predicates.isdisjoint(FACETS):
        _facets_on_names(graph)
    if not predicates.isdisjoint(_REIFYING):
        _reifications(graph)
    for node, role in graph.roles.items():
        if role == "NegativePropertyAssertion" and "annotatedTarget" in graph.parts.get(node, ()):
            _negation(node, graph)


def is_dated(term: Term) -> bool:
    return _successor_of(term) != term or term == _SELF


def _successor_of(term: Term) -> Term:
    if not isinstance(term, str) or not term.startswith((OWL, *DRAFTS)):
        return term
    name = term.partition("#")[2]
    return _SUCCESSORS.get(name, OWL + name)


def _taken(graph: Graph, triples: list[Triple]) -> list[Triple]:
    """Removes these statements."""
    if unwanted := set(triples):
        graph.statements[:] = [triple for triple in graph.statements if triple not in unwanted]
    return triples


def _translated(triple: Triple, graph: Graph) -> Iterator[Triple]:
    subject, predicate, value = triple
    term = str(value) if predicate == TYPE else predicate
    predicate = str(_successor_of(predicate))
    if predicate == TYPE:
        value = _successor_of(value)
    if (predicate, value) == (TYPE, _SELF):
        predicate, value = OWL + "hasSelf", Literal("true", Datatype(XSD + "boolean"), "")
    reason = f"{graph.describe(term)} is a term of a draft; it is read as its successor"
    graph.departures[subject] = graph.departures[subject, predicate, value] = reason
    yield subject, predicate, value
    is_about_property = subject[:2] != "_:" and (predicate != TYPE or value == OWL + "FunctionalProperty")
    if is_about_property and (kind := _SHOWN_KINDS.get(term.partition("#")[2])):
        yield subject, TYPE, kind


def _chains(graph: Graph) -> None:
    """A chain was the subject of rdfs:subPropertyOf: first as a bare list, then as a node with owl:propertyChain."""
    links = [triple for triple in graph.statements if triple[1] == _CHAIN]
    lists: dict[str, list[Term]] = {}
    for node, _, head in links:
        lists.setdefault(node, []).append(head)
    chains = {triple: [(triple[0], triple[2])] for triple in links if triple[0][:2] != "_:"}
    for triple in graph.statements:
        node, predicate, above = triple
        if predicate == _SUB_PROPERTY and node[:2] == "_:" and isinstance(above, str):
            if "first" in graph.parts.get(node, ()):
                chains[triple] = [(above, node)]
            elif node in lists:
                chains[triple] = [(above, head) for head in lists[node]]
                chains |= {(node, _CHAIN, head): [] for head in lists[node]}
    for triple in _taken(graph, list(chains)):
        for above, head in chains[triple]:
            graph.statements.append(chain := (above, OWL + "propertyChainAxiom", head))
            graph.departures[chain] = "this form of a chain is from a draft; it is read as its successor"


def _facets_on_names(graph: Graph) -> None:
    """A facet stood beside the datatype that it restricts."""
    restricted = {node for node, parts in graph.parts.items() if "onDatatype" in parts or "onDataRange" in parts}
    for node, facet, value in _taken(
        graph, [each for each in graph.statements if each[1] in FACETS and each[0] in restricted]
    ):
        graph.add_part(node, facet, value)


def _reifications(graph: Graph) -> None:
    """The reification of RDF stated an annotated axiom, and a negative assertion."""
    nodes = {node for node, role in graph.roles.items() if role in ("Axiom", "NegativePropertyAssertion")}
    for node, predicate, value in _taken(
        graph, [each for each in graph.statements if each[1] in _REIFYING and each[0] in nodes]
    ):
        graph.add_part(node, _REIFYING[predicate], _successor_of(value))
        graph.departures.setdefault(node, "this use of RDF's reification is from a draft; it is read as its successor")


def _negation(node: str, graph: Graph) -> None:
    for key, value in graph.parts.pop(node).items():
        target = "targetIndividual" if isinstance(value, str) else "targetValue"
        graph.add_part(node, target if key == "annotatedTarget" else _NEGATING.get(key, key), value)
