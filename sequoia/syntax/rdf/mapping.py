"""Maps RDF triples to an ontology (OWL 2 Mapping to RDF Graphs, §3), forgiving what OWL API forgives.

No triple is dropped in silence. One that maps to nothing but may have been meant logically becomes a ForeignAxiom,
which the reasoner refuses unless it is lenient. One that cannot have a consequence gives a warning.
"""

from __future__ import annotations

from sequoia import model
from sequoia.model.ontology import add_annotations
from sequoia.model.vocabulary import OWL
from sequoia.syntax.limits import NESTING_LIMIT, past_limit
from sequoia.syntax.rdf.axioms import Axioms
from sequoia.syntax.rdf.drafts import modernise
from sequoia.syntax.rdf.graph import Graph, Unmappable
from sequoia.syntax.rdf.kinds import ANNOTATION, LOGICAL, Kinds
from sequoia.syntax.rdf.remarks import with_remarks
from sequoia.syntax.rdf.strays import strays_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from sequoia.syntax.rdf.graph import Term, Triple

_AXIOM_ROLES = {"AllDifferent", "AllDisjointClasses", "AllDisjointProperties", "NegativePropertyAssertion", "Imp"}
_AXIOM_PARTS = {"members", "distinctMembers", "sourceIndividual", "assertionProperty", "body", "head"}
_REIFICATION = ("annotatedSource", "annotatedProperty", "annotatedTarget")
_EXAMPLES = 3


def map_triples(triples: Iterable[Triple], source: str = "", known: Iterable[model.Entity] = ()) -> model.Ontology:
    """The ontology in some triples, with the entities `known` as if declared. Imports are listed, not followed.

    A subject or object is an IRI, or `_:` and a label for a blank node; an object may also be a `model.Literal`.
    """
    graph = Graph(triples, source)
    modernise(graph)
    return map_graph(graph, Kinds([graph], known))


def map_graph(graph: Graph, kinds: Kinds) -> model.Ontology:
    if any(kinds.of_property(iri) != ANNOTATION for iri in graph.remarks):
        graph = with_remarks(graph)
    return _Mapping(graph, kinds).ontology()


class _Mapping:
    def __init__(self, graph: Graph, kinds: Kinds) -> None:
        self._graph = graph
        self._kinds = kinds
        self._reader = Axioms(graph, kinds)
        self._axioms: dict[model.Axiom, None] = {}
        self._ontology = model.Ontology()
        self._axiom_nodes = dict.fromkeys([node for node, role in graph.roles.items() if role in _AXIOM_ROLES])
        self._reifications: list[str] = []
        for node, parts in graph.parts.items():
            if not parts.keys().isdisjoint(_REIFICATION):
                self._reifications.append(node)
            elif not _AXIOM_PARTS.isdisjoint(parts):
                self._axiom_nodes[node] = None
        # The annotations of the header, of axioms and of other annotations.
        holders = (*self._axiom_nodes, *self._reifications, *filter(None, [graph.header]))
        self._notes: dict[str, list[Triple]] = {node: [] for node in holders}
        self._notes_on_notes: dict[Triple, list[str]] = {}
        self._reader.strays = strays_in(graph, kinds, self._reader.by_predicate, self._notes)

    def ontology(self) -> model.Ontology:
        graph, ontology = self._graph, self._ontology
        self._map_statements()
        reified_axioms = self._sort_reifications()
        for node in self._axiom_nodes:
            self._annotate(self._node_axiom(node), node)
        for node, triple in reified_axioms:
            self._reader.departures += filter(None, [graph.departures.get(node)])
            self._annotate(self._triple_axiom(*triple), node)
        self._map_leftovers()
        self._axioms |= dict.fromkeys(self._reader.converses)
        ontology.axioms = list(self._axioms)
        ontology.warnings += graph.warnings
        ontology.imports = list(dict.fromkeys(graph.imports))
        ontology.iri, ontology.version_iri, ontology.prefixes = graph.iri, graph.version_iri, graph.prefixes
        if graph.header is not None:
            ontology.annotations = list(self._annotations(graph.header))
        self._warn(
            "undeclared and in no logical axiom, so read as annotation properties",
            [graph.describe(iri) for iri in self._reader.undeclared],
        )
        self._warn(
            "both a data property and an annotation property, so values and ranges are read as annotations",
            [graph.describe(iri) for iri in self._reader.punned],
        )
        return ontology

    def _map_statements(self) -> None:
        notes, axioms = self._notes, self._axioms
        for triple in self._graph.statements:
            subject, predicate, value = triple
            if subject in notes and self._is_note(subject, predicate):
                notes[subject].append(triple)
            elif (axiom := self._triple_axiom(subject, predicate, value)) is not None:
                axioms[axiom] = None

    def _is_note(self, holder: str, predicate: str) -> bool:
        if predicate in self._reader.by_predicate or predicate[:2] == "_:":
            return False
        kind = self._kinds.flags.get(predicate, 0)
        if holder != self._graph.header:
            return True
        # An ontology may be an individual too, and a misspelt owl:imports must not pass for a remark.
        return bool(kind & ANNOTATION) or not (kind & LOGICAL or predicate.lower().startswith(OWL + "import"))

    def _triple_axiom(self, subject: str, predicate: str, value: Term) -> model.Axiom | None:
        reader, departures = self._reader, self._graph.departures
        try:
            axiom = reader.of_triple(subject, predicate, value)
        except Unmappable as found:
            return self._foreign(found, [subject, predicate, value])
        if departures and (reason := departures.get((subject, predicate, value))):
            reader.departures.append(reason)
        if reader.departures:
            self._note_departures(axiom)
        return axiom

    def _note_departures(self, axiom: model.Axiom | None) -> None:
        if axiom is not None:
            self._ontology.departures += [model.Violation(axiom, reason, ()) for reason in self._reader.departures]
        self._reader.departures.clear()

    def _node_axiom(self, node: str) -> model.Axiom:
        try:
            axiom = self._reader.of_node(node)
        except Unmappable as found:
            return self._foreign(found, [node])
        self._note_departures(axiom)
        return axiom

    def _foreign(self, found: Unmappable, terms: list[Term]) -> model.ForeignAxiom:
        graph = self._graph
        self._reader.departures.clear()
        words = [graph.describe(term) for term in terms]
        if len(terms) == 1 and isinstance(node := terms[0], str):
            words += [f"type({graph.roles[node]})"] if node in graph.roles else []
            words += [graph.describe_parts(node)] if node[:2] != "_:" else []
        # All that hangs on these terms is reported with them.
        reached = {term for term in terms if isinstance(term, str) and term[:2] == "_:"}
        while reached:
            self._reader.used.add(node := reached.pop())
            below = [*graph.parts.get(node, {}).values(), *[value for _, value in graph.surplus.get(node, ())]]
            reached.update([v for v in below if isinstance(v, str) and v[:2] == "_:" and v not in self._reader.used])
        return model.ForeignAxiom(str(found), f"UnmappedRDF({' '.join(words)})")

    def _sort_reifications(self) -> list[tuple[str, Triple]]:
        """Files those of annotations, and returns those of axioms, whose own triples need not be in the graph."""
        of_axioms: list[tuple[str, Triple]] = []
        for node in self._reifications:
            self._reader.used.add(node)
            parts, surplus = self._graph.parts[node], self._graph.surplus.get(node, ())
            subject, predicate, value = map(parts.get, _REIFICATION)
            if not (isinstance(subject, str) and isinstance(predicate, str)) or value is None:
                # Without all three it states no triple, so it is a leftover.
                self._reader.used.remove(node)
                continue
            triples = [(subject, predicate, value)]
            if surplus:
                if any(key != "annotatedTarget" for key, _ in surplus):
                    self._axioms[self._foreign(Unmappable("a reification of several triples"), [node])] = None
                    continue
                triples += [(subject, predicate, target) for _, target in surplus]
            for triple in triples:
                if subject in self._notes and self._is_note(subject, predicate):
                    self._notes[subject].append(triple)
                    self._notes_on_notes.setdefault(triple, []).append(node)
                else:
                    of_axioms.append((node, triple))
        return of_axioms

    def _annotate(self, axiom: model.Axiom | None, node: str) -> None:
        if axiom is not None:
            self._axioms[axiom] = None
            if annotations := self._annotations(node):
                add_annotations(self._ontology, axiom, annotations)

    def _annotations(self, holder: str, depth: int = 0) -> tuple[model.Annotation, ...]:
        if depth > NESTING_LIMIT:
            raise past_limit(f"annotations are nested more than {NESTING_LIMIT} deep", self._graph.source)
        reader, found = self._reader, []
        for triple in dict.fromkeys(self._notes[holder]):
            nested: tuple[model.Annotation, ...] = ()
            for node in self._notes_on_notes.pop(triple, ()):
                nested += self._annotations(node, depth + 1)
            used = reader.named(model.AnnotationProperty, triple[1])
            found.append(model.Annotation(used, reader.annotation_value(triple[2]), nested))
        return tuple(found)

    def _map_leftovers(self) -> None:
        """Parts on an IRI define it. A blank node that no axiom uses says nothing."""
        graph, reader = self._graph, self._reader
        for node, parts in graph.parts.items():
            is_idle = node[:2] == "_:" or node in self._notes or parts.keys() <= {"first", "rest"}
            if node not in reader.used and not is_idle:
                try:
                    self._axioms[axiom := reader.definition(node, reader.parts_of(node))] = None
                    self._note_departures(axiom)
                except Unmappable as found:
                    self._axioms[self._foreign(found, [node])] = None
        unused = [node for node in graph.parts if node not in reader.used]
        inner = {value for node in unused for value in graph.parts[node].values()}
        outermost = [node for node in unused if node not in inner] or unused
        self._warn("part of no axiom, so ignored", [f"[{graph.describe_parts(node)}]" for node in outermost])

    def _warn(self, what: str, items: Sequence[str]) -> None:
        if items:
            more = f" and {len(items) - _EXAMPLES} more" if len(items) > _EXAMPLES else ""
            place = f"{self._graph.source}: " if self._graph.source else ""
            self._ontology.warnings.append(f"{place}{what}: {', '.join(items[:_EXAMPLES])}{more}")
