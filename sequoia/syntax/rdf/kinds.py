"""What kind of entity each IRI names, which RDF leaves to declarations. Where one is missing, use decides."""

from __future__ import annotations

from sequoia import model
from sequoia.model.vocabulary import ANNOTATION_PROPERTIES, LOGICAL_ENTITIES, OWL, RDF, RDFS, XSD
from sequoia.syntax.rdf.graph import TYPE, Unmappable, names

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from sequoia.syntax.rdf.graph import Graph, Term

# Flags, because one IRI may be of several kinds.
OBJECT, DATA, ANNOTATION, CLASS, DATATYPE = 1, 2, 4, 8, 16
LOGICAL = OBJECT | DATA
PROPERTY = LOGICAL | ANNOTATION

DECLARATIONS: dict[Term, type[model.Entity]] = {
    OWL + "Class": model.Class,
    RDFS + "Class": model.Class,
    RDFS + "Datatype": model.Datatype,
    OWL + "ObjectProperty": model.ObjectProperty,
    OWL + "DatatypeProperty": model.DataProperty,
    OWL + "AnnotationProperty": model.AnnotationProperty,
    OWL + "OntologyProperty": model.AnnotationProperty,
    OWL + "NamedIndividual": model.NamedIndividual,
    # Not in OWL, but published files have them.
    OWL + "DataProperty": model.DataProperty,
    OWL + "Datatype": model.Datatype,
}
CHARACTERISTICS: dict[Term, type[model.ObjectPropertyCharacteristic]] = {
    f"{OWL}{name}Property": getattr(model, f"{name}ObjectProperty")
    for name in ("InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric", "Transitive")
}
_FLAGS: dict[type, int] = {
    model.Class: CLASS,
    model.Datatype: DATATYPE,
    model.ObjectProperty: OBJECT,
    model.DataProperty: DATA,
    model.AnnotationProperty: ANNOTATION,
}
# Besides those of XML Schema, which are known by their namespace.
_DATATYPES = {RDFS + "Literal", *names(RDF, "PlainLiteral XMLLiteral langString HTML"), *names(OWL, "real rational")}
_LINKS = {RDFS + "subPropertyOf", OWL + "equivalentProperty", OWL + "propertyDisjointWith"}
_FILLERS = ("someValuesFrom", "allValuesFrom", "hasValue", "onClass", "targetValue", "targetIndividual")
_OTHER_USES = {RDFS + "domain", RDFS + "range", OWL + "inverseOf", OWL + "propertyChainAxiom", OWL + "hasKey", TYPE}
_USES = _LINKS | _OTHER_USES
_ATOM_KINDS = {"IndividualPropertyAtom": OBJECT, "DatavaluedPropertyAtom": DATA}


class Kinds:
    """The kinds in some graphs, with the entities of other documents in scope."""

    def __init__(self, graphs: Sequence[Graph], known: Iterable[model.Entity] = ()) -> None:
        self.flags: dict[Term, int] = dict.fromkeys(_DATATYPES, DATATYPE)
        for entity in (*LOGICAL_ENTITIES, *ANNOTATION_PROPERTIES, *known):
            self._add(entity.iri, _FLAGS.get(type(entity), 0))
        for graph in graphs:
            for subject, predicate, value in graph.statements:
                if predicate == TYPE and value in DECLARATIONS and subject[:2] != "_:":
                    self._add(subject, _FLAGS.get(declared_kind(subject, value), 0))
        # A rule may use a variable that an imported document introduces.
        self.variables = {node for graph in graphs for node, role in graph.roles.items() if role == "Variable"}
        # Undeclared properties that axioms speak of, with the kind that this shows, or 0.
        self._hints: dict[Term, int] = {}
        self._links: dict[Term, list[Term]] = {}
        for graph in graphs:
            self._hints_from_statements(graph)
            self._hints_from_parts(graph)
        if self._hints:
            self._settle(graphs)

    def entities(self) -> list[model.Entity]:
        pairs = [(iri, flags) for iri, flags in self.flags.items() if isinstance(iri, str)]
        return [kind(iri) for kind, flag in _FLAGS.items() for iri, flags in pairs if flags & flag]

    def of_property(self, node: Term) -> int:
        """0 if nothing is known."""
        if isinstance(node, str) and node[:2] == "_:":
            return OBJECT
        return self.flags.get(node, 0) & PROPERTY

    def is_data_range(self, node: Term, graph: Graph) -> bool:
        seen = set()
        while isinstance(node, str) and node not in seen:
            seen.add(node)
            if graph.roles.get(node) == "DataRange":
                return True
            if node[:2] != "_:":
                return self.flags.get(node, 0) & (CLASS | DATATYPE) == DATATYPE or node.startswith(XSD)
            parts = graph.parts.get(node, {})
            if "onDatatype" in parts or "datatypeComplementOf" in parts:
                return True
            if "onDataRange" in parts and "onProperty" not in parts:
                return True
            operands = parts.get("oneOf") or parts.get("unionOf") or parts.get("intersectionOf")
            if not isinstance(operands, str):
                return False
            node = graph.parts.get(operands, {}).get("first", node)
        return not isinstance(node, str)

    def is_only_class(self, node: Term) -> bool:
        return self.flags.get(node, 0) & (CLASS | DATATYPE) == CLASS

    def _add(self, iri: Term, flag: int) -> None:
        self.flags[iri] = self.flags.get(iri, 0) | flag

    def _hint(self, node: Term, flag: int = 0) -> None:
        if not self.of_property(node):
            self._hints[node] = self._hints.get(node) or flag

    def _hint_by_filler(self, node: Term, filler: Term, graph: Graph) -> None:
        if not self.of_property(node):
            self._hint(node, DATA if self.is_data_range(filler, graph) else OBJECT)

    def _link(self, nodes: Sequence[Term]) -> None:
        """Notes that these properties are of one kind."""
        for position, node in enumerate(nodes):
            self._hint(node)
            self._links.setdefault(node, []).append(nodes[position - 1])

    def _hints_from_statements(self, graph: Graph) -> None:
        for subject, predicate, value in graph.statements:
            if predicate not in _USES:
                continue
            if predicate == TYPE:
                if value in CHARACTERISTICS:
                    # OWL 1 files say this of data properties too, so it is left to other evidence.
                    self._hint(subject, 0 if value == OWL + "InverseFunctionalProperty" else OBJECT)
                elif value == OWL + "FunctionalProperty":
                    self._hint(subject)
            elif predicate in _LINKS:
                self._link((subject, value))
            elif predicate == RDFS + "domain":
                self._hint(subject)
            elif predicate == RDFS + "range":
                self._hint_by_filler(subject, value, graph)
            elif predicate == OWL + "hasKey":
                for key in _members(value, graph):
                    self._hint(key)
            else:
                for node in (subject, *([value] if predicate == OWL + "inverseOf" else _members(value, graph))):
                    self._hint(node, OBJECT)

    def _hints_from_parts(self, graph: Graph) -> None:
        for node, parts in graph.parts.items():
            used = parts.get("onProperty") or parts.get("assertionProperty")
            if used is not None:
                if self.of_property(used):
                    continue
                self._hint(used, OBJECT if "hasSelf" in parts else DATA if "onDataRange" in parts else 0)
                for key in _FILLERS:
                    if key in parts:
                        self._hint_by_filler(used, parts[key], graph)
            elif "inverseOf" in parts:
                self._hint(parts["inverseOf"], OBJECT)
            elif "propertyPredicate" in parts:
                by_value = DATA if isinstance(parts.get("argument2"), model.Literal) else 0
                self._hint(parts["propertyPredicate"], _ATOM_KINDS.get(graph.roles.get(node, ""), by_value))
            elif "members" in parts and graph.roles.get(node) == "AllDisjointProperties":
                self._link(_members(parts["members"], graph))

    def _settle(self, graphs: Sequence[Graph]) -> None:
        """The evidence, strongest first: a property's own axioms, its relatives, its values."""
        self._assign({node: flag for node, flag in self._hints.items() if flag}, spread=False)
        self._spread([node for node in self._links if self.of_property(node)])
        by_value: dict[Term, int] = {}
        for graph in graphs:
            for _, predicate, value in graph.statements:
                if predicate in self._hints:
                    by_value.setdefault(predicate, OBJECT if isinstance(value, str) else DATA)
        self._assign(by_value)
        self._assign(dict.fromkeys(self._hints, OBJECT))

    def _assign(self, flags: dict[Term, int], spread: bool = True) -> None:
        for node, flag in flags.items():
            if not self.of_property(node):
                self._add(node, flag)
                self._spread([node] if spread else [])

    def _spread(self, settled: list[Term]) -> None:
        for node in settled:
            for relative in self._links.get(node, ()):
                if not self.of_property(relative):
                    self._add(relative, self.of_property(node))
                    settled.append(relative)


def declared_kind(iri: str, rdf_type: Term) -> type[model.Entity]:
    """To RDFS a datatype is a class, and old files declare it as one."""
    kind = DECLARATIONS[rdf_type]
    is_datatype = iri.startswith(XSD) or iri in _DATATYPES
    return model.Datatype if kind is model.Class and is_datatype else kind


def _members(head: Term, graph: Graph) -> list[Term]:
    """A broken list is reported when its axiom is mapped."""
    try:
        return [graph.parts[cell]["first"] for cell in graph.cells(head)]
    except Unmappable:
        return []
