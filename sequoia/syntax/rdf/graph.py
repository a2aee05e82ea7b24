"""An RDF graph, sorted for the mapping to OWL.

A node is an IRI, or `_:` and a label. Triples that only build something larger (an expression, a list, an axiom with
a node of its own) are filed under their subject as its *parts*. The others are *statements*.
"""

from __future__ import annotations

from sequoia.model import Literal
from sequoia.model.vocabulary import OWL, RDF, RDFS, STANDARD_PREFIXES, SWRL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

    Term = str | Literal
    Triple = tuple[str, str, Term]

PREFIXES = {**STANDARD_PREFIXES, "swrl": SWRL}
TYPE = RDF + "type"
NIL = RDF + "nil"


def names(namespace: str, local_names: str) -> dict[str, str]:
    """IRI → local name."""
    return {namespace + name: name for name in local_names.split()}


# A class may be defined by several of these, so on a named subject they are statements.
BOOLEANS = names(OWL, "intersectionOf unionOf complementOf oneOf")
_PARTS = {
    **BOOLEANS,
    **names(RDF, "first rest"),
    **names(OWL, "onProperty onProperties onClass onDataRange someValuesFrom allValuesFrom hasValue hasSelf"),
    **names(OWL, "cardinality minCardinality maxCardinality"),
    **names(OWL, "qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality"),
    **names(OWL, "datatypeComplementOf onDatatype withRestrictions inverseOf members distinctMembers"),
    **names(OWL, "sourceIndividual assertionProperty targetIndividual targetValue"),
    **names(OWL, "annotatedSource annotatedProperty annotatedTarget"),
    **names(SWRL, "body head classPredicate propertyPredicate dataRange builtin arguments argument1 argument2"),
    # From the drafts of OWL 2.
    OWL + "subject": "annotatedSource",
    OWL + "predicate": "annotatedProperty",
    OWL + "object": "annotatedTarget",
}
FACETS = {
    **names(STANDARD_PREFIXES["xsd"], "length minLength maxLength pattern totalDigits fractionDigits"),
    **names(STANDARD_PREFIXES["xsd"], "minInclusive minExclusive maxInclusive maxExclusive"),
    **names(RDF, "langRange"),
}
_PARTS |= {facet: facet for facet in FACETS}
PART_NAMES = frozenset(iri.partition("#")[2] for iri in _PARTS)
_STATED_IF_NAMED = {*BOOLEANS, *FACETS, OWL + "inverseOf"}
# The types that say what a node is for, and are no axiom themselves.
_ROLES = {
    **names(OWL, "Ontology Axiom Annotation NegativePropertyAssertion DataRange"),
    **names(OWL, "AllDifferent AllDisjointClasses AllDisjointProperties"),
    **names(SWRL, "Imp Variable Builtin ClassAtom DataRangeAtom IndividualPropertyAtom DatavaluedPropertyAtom"),
    **names(SWRL, "SameIndividualAtom DifferentIndividualsAtom BuiltinAtom"),
}
# The predicates and types that make their subject a header, or a part of something.
BUILDING_TERMS = frozenset([*_PARTS, *_ROLES, OWL + "imports", OWL + "versionIRI"])
# What these say is clear from the parts.
_IDLE_TYPES = {RDF + "List", SWRL + "AtomList", OWL + "Restriction"}
_IDLE_IF_BLANK = {*names(OWL, "Class ObjectProperty NamedIndividual"), RDFS + "Class", RDF + "Property"}


class Unmappable(Exception):
    """Its text is a noun phrase for what was found."""


class Graph:
    """`parts[node]` maps a predicate's local name to its first object; `surplus[node]` lists any others.

    `departures` says of a node or a statement why it is outside OWL 2. If some triples of the annotation properties
    `remarks` were left out, `store` has them, and they would add `left_out` nodes and statements.
    """

    def __init__(self, triples: Iterable[Triple], source: str = "") -> None:
        self.source = source
        self.prefixes: dict[str, str] = {}
        self.statements: list[Triple] = []
        self.parts: dict[str, dict[str, Term]] = {}
        self.surplus: dict[str, list[tuple[str, Term]]] = {}
        self.roles: dict[str, str] = {}
        self.imports: list[str] = []
        self._version_iris: dict[str, str] = {}
        self._importers: dict[str, None] = {}
        self.departures: dict[str | Triple, str] = {}
        self.warnings: list[str] = []
        self.store: object = None
        self.remarks: set[str] = set()
        self.left_out = 0
        self.add(triples)
        self.header = self._header()
        self.iri = self.header and _iri(self.header)
        self.version_iri = self._version_iris.get(self.iri or "")

    def add(self, triples: Iterable[Triple]) -> None:
        state, all_parts = self.statements.append, self.parts
        imports, version = OWL + "imports", OWL + "versionIRI"
        for triple in triples:
            subject, predicate, value = triple
            if predicate == TYPE:
                is_plain = value not in _ROLES and subject[:2] != "_:"
                if value not in _IDLE_TYPES and (is_plain or not self._take_type(subject, value)):
                    state(triple)
            elif (key := _PARTS.get(predicate)) and (subject[:2] == "_:" or predicate not in _STATED_IF_NAMED):
                parts = all_parts.get(subject)
                if parts is None:
                    all_parts[subject] = {key: value}
                elif parts.setdefault(key, value) != value:
                    if key == "inverseOf":
                        state(triple)
                    else:
                        self.surplus.setdefault(subject, []).append((key, value))
            elif predicate == imports and (iri := _iri(value)):
                self.imports.append(iri)
                self._importers[subject] = None
            elif predicate == version and (iri := _iri(value)):
                self._version_iris[subject] = iri
            else:
                state(triple)

    def add_part(self, node: str, key: str, value: Term) -> None:
        if self.parts.setdefault(node, {}).setdefault(key, value) != value:
            self.surplus.setdefault(node, []).append((key, value))

    def _take_type(self, subject: str, value: Term) -> bool:
        if not isinstance(value, str):
            return False
        role = _ROLES.get(value)
        if role is None and subject[:2] == "_:":
            if value != RDFS + "Datatype":
                return value in _IDLE_IF_BLANK
            role = "DataRange"
        return role is not None and self.roles.setdefault(subject, role) == role

    def _header(self) -> str | None:
        """The node of this document's ontology, as against those that it mentions."""
        candidates = [node for node, role in self.roles.items() if role == "Ontology"] or list(self._importers)
        if len(candidates) > 1:
            mentioned = {*self.imports, *[value for subject, _, value in self.statements if value != subject]}
            candidates.sort(key=lambda node: (node in mentioned, node not in self._importers))
        return candidates[0] if candidates else None

    def cells(self, head: Term) -> Iterator[str]:
        """The nodes of a list."""
        seen: set[str] = set()
        while head != NIL:
            parts = self.parts.get(head) if isinstance(head, str) else None
            if parts is None or "first" not in parts or "rest" not in parts:
                raise Unmappable("a list that does not end in rdf:nil" if seen else "a single value in place of a list")
            assert isinstance(head, str)
            if head in seen or head in self.surplus:
                raise Unmappable("a list that forks or runs in a circle")
            seen.add(head)
            yield head
            head = parts["rest"]

    def describe(self, term: Term, depth: int = 2) -> str:
        """A term for a message. A blank node has no name to go by, so it is shown by its parts."""
        from sequoia.syntax.functional.writer import abbreviate, render

        if isinstance(term, Literal):
            return render(term, PREFIXES)
        if term[:2] != "_:":
            return abbreviate(term, PREFIXES)
        return f"BlankNode({self.describe_parts(term, depth) if depth else ''})"

    def describe_parts(self, node: str, depth: int = 2) -> str:
        pairs = [*self.parts.get(node, {}).items(), *self.surplus.get(node, ())]
        return " ".join([f"{FACETS.get(key, key)}({self.describe(value, depth - 1)})" for key, value in pairs[:8]])


def _iri(term: Term) -> str | None:
    """Some tools write the IRI of an import as a literal."""
    if isinstance(term, Literal):
        return term.lexical_form.strip()
    return None if term[:2] == "_:" else term
