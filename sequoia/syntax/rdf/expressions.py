"""The expressions that RDF nodes stand for (OWL 2 Mapping to RDF Graphs, §3.2.4, Tables 11 to 15)."""

from __future__ import annotations

from sequoia import model
from sequoia.model.vocabulary import LITERAL, THING
from sequoia.syntax.limits import NESTING_LIMIT, SHARING_ALLOWANCE, SHARING_FACTOR, TOO_DEEP, cardinality_of, past_limit
from sequoia.syntax.rdf.graph import FACETS, Unmappable
from sequoia.syntax.rdf.kinds import ANNOTATION, DATA, LOGICAL, OBJECT
from sequoia.syntax.text import new

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping
    from typing import Any

    from sequoia.syntax.rdf.graph import Graph, Term
    from sequoia.syntax.rdf.kinds import Kinds

# For each key, the restriction on an object property and that on a data property.
_RESTRICTIONS: dict[str, tuple[Any, Any]] = {
    "someValuesFrom": (model.ObjectSomeValuesFrom, model.DataSomeValuesFrom),
    "allValuesFrom": (model.ObjectAllValuesFrom, model.DataAllValuesFrom),
    "hasValue": (model.ObjectHasValue, model.DataHasValue),
    "hasSelf": (model.ObjectHasSelf, None),
    **dict.fromkeys(
        ("minCardinality", "minQualifiedCardinality"), (model.ObjectMinCardinality, model.DataMinCardinality)
    ),
    **dict.fromkeys(
        ("maxCardinality", "maxQualifiedCardinality"), (model.ObjectMaxCardinality, model.DataMaxCardinality)
    ),
    **dict.fromkeys(
        ("cardinality", "qualifiedCardinality"), (model.ObjectExactCardinality, model.DataExactCardinality)
    ),
}
_QUALIFIERS = ("onClass", "onDataRange")


class Expressions:
    """Each method raises Unmappable if the node is not what it asks for. `used` gathers the nodes that were read.

    `departures` gathers the reasons why what was read is outside OWL 2. The nodes in `strays` cannot be read.
    """

    def __init__(self, graph: Graph, kinds: Kinds) -> None:
        self.used: set[str] = set()
        self.departures: list[str] = []
        self.strays: dict[str, str] = {}
        self._graph = graph
        self._kinds = kinds
        self._entities: dict[type, dict[Term, Any]] = {
            kind: {} for kind in (*model.Entity.__subclasses__(), model.IRI, model.AnonymousIndividual)
        }
        self._open: set[str] = set()
        # A node that is shared is read again for each use, as every later stage will do.
        size = len(graph.parts) + len(graph.statements) + graph.left_out
        self._steps_left = SHARING_ALLOWANCE + SHARING_FACTOR * size

    def named(self, kind: type, node: Term) -> Any:
        """The one object of this kind for the IRI."""
        made = self._entities[kind].get(node)
        if made is None:
            if not isinstance(node, str) or node[:2] == "_:":
                found = "a blank node" if isinstance(node, str) else "a literal"
                raise Unmappable(f"{found} in place of the IRI of a{'n' * (kind.__name__[0] in 'AIO')} {kind.__name__}")
            made = self._entities[kind][node] = new(kind, (kind, node))
        return made

    def individual(self, node: Term) -> Any:
        if isinstance(node, str) and node[:2] == "_:":
            return self._anonymous(node)
        return self.named(model.NamedIndividual, node)

    def annotation_value(self, term: Term) -> Any:
        if not isinstance(term, str):
            return term
        return self._anonymous(term) if term[:2] == "_:" else self.named(model.IRI, term)

    def _anonymous(self, node: str) -> Any:
        anonymous = self._entities[model.AnonymousIndividual]
        if node not in anonymous:
            # Parsers make up long random labels; a number makes the output the same on every run.
            is_made_up = len(node) > 24 or node.startswith("_:genid-")
            anonymous[node] = model.AnonymousIndividual(f"genid-{len(anonymous)}" if is_made_up else node[2:])
        return anonymous[node]

    def literal(self, term: Term) -> model.Literal:
        if isinstance(term, str):
            raise Unmappable("a resource in place of a literal")
        return term

    def members(self, head: Term) -> list[Term]:
        cells = list(self._graph.cells(head))
        self._spend(len(cells))
        self.used.update(cells)
        if self.strays:
            for cell in cells:
                self._use(cell)
        return [self._graph.parts[cell]["first"] for cell in cells]

    def object_property(self, node: Term) -> Any:
        inverted = False
        seen = set()
        while isinstance(node, str) and node[:2] == "_:":
            parts = self._graph.parts.get(node, {})
            if parts.keys() != {"inverseOf"} or node in seen:
                raise Unmappable("a blank node that is no inverse, in place of a property")
            self._spend(1)
            seen.add(node)
            self._use(node)
            node, inverted = parts["inverseOf"], not inverted
        if self._kinds.of_property(node) & LOGICAL == DATA:
            raise Unmappable("a data property in place of an object property")
        named = self.named(model.ObjectProperty, node)
        return model.ObjectInverseOf(named) if inverted else named

    def data_property(self, node: Term) -> Any:
        if self._kinds.of_property(node) & LOGICAL == OBJECT:
            raise Unmappable("an object property in place of a data property")
        return self.named(model.DataProperty, node)

    def is_data(self, node: Term, filler: Term | None = None) -> bool:
        """Whether a logical axiom uses the property as a data property."""
        kind = self._kinds.of_property(node)
        if kind == ANNOTATION:
            raise Unmappable("an annotation property in a logical axiom")
        if kind & LOGICAL == LOGICAL:
            return filler is not None and self._kinds.is_data_range(filler, self._graph)
        return bool(kind & DATA)

    def class_expression(self, node: Term) -> Any:
        known = self._entities[model.Class].get(node)
        if known is not None:
            return known
        if not isinstance(node, str) or node[:2] != "_:":
            if isinstance(node, str) and self._kinds.is_data_range(node, self._graph):
                raise Unmappable("a datatype in place of a class")
            return self.named(model.Class, node)
        try:
            return self.class_from(self._enter(node))
        finally:
            self._open.discard(node)

    def class_from(self, parts: Mapping[str, Term]) -> Any:
        """Takes one stack frame, as `class_expression` does, so that the deepest expression fits Python's stack."""
        if "onProperties" in parts:
            raise Unmappable("a restriction on several data properties")
        if "onProperty" not in parts:
            match list(parts.items()):
                case [("intersectionOf", head)]:
                    return model.ObjectIntersectionOf(tuple(map(self.class_expression, self.members(head))))
                case [("unionOf", head)]:
                    return model.ObjectUnionOf(tuple(map(self.class_expression, self.members(head))))
                case [("complementOf", operand)]:
                    return model.ObjectComplementOf(self.class_expression(operand))
                case [("oneOf", head)]:
                    return model.ObjectOneOf(tuple(map(self.individual, self.members(head))))
            if not _RESTRICTIONS.keys().isdisjoint(parts):
                raise Unmappable("a restriction without owl:onProperty")
            raise Unmappable("a class expression that is not built in exactly one way")
        key, filler = _restriction(parts)
        is_data = self.is_data(parts["onProperty"], filler)
        construct = _RESTRICTIONS[key][is_data]
        if key == "hasSelf":
            if self.literal(parts[key]).lexical_form.strip() not in ("true", "1"):
                raise Unmappable("owl:hasSelf with a value other than true")
            return model.ObjectHasSelf(self.object_property(parts["onProperty"]))
        restricted = (self.data_property if is_data else self.object_property)(parts["onProperty"])
        value: Any
        if filler is None:
            value = LITERAL if is_data else THING
        elif key == "hasValue":
            value = self.literal(filler) if is_data else self.individual(filler)
        else:
            value = self.data_range(filler) if is_data else self.class_expression(filler)
        if key.endswith("ardinality"):
            if filler is not None and "ualified" not in key:
                self.departures.append(f"owl:{key} with a class is from a draft; it is read as a qualified cardinality")
            return construct(self._cardinality(parts[key]), restricted, value)
        return construct(restricted, value)

    def data_range(self, node: Term) -> Any:
        if not isinstance(node, str) or node[:2] != "_:":
            return self.named(model.Datatype, node)
        try:
            return self.data_range_from(self._enter(node))
        finally:
            self._open.discard(node)

    def data_range_from(self, parts: Mapping[str, Term]) -> Any:
        match sorted(parts.items()):
            case [("intersectionOf", head)]:
                return model.DataIntersectionOf(tuple(map(self.data_range, self.members(head))))
            case [("unionOf", head)]:
                return model.DataUnionOf(tuple(map(self.data_range, self.members(head))))
            case [("datatypeComplementOf" | "complementOf", operand)]:
                return model.DataComplementOf(self.data_range(operand))
            case [("oneOf", head)]:
                literals = tuple(map(self.literal, self.members(head)))
                return model.DataOneOf(literals) if literals else model.DataComplementOf(LITERAL)
            case [("onDatatype", datatype), ("withRestrictions", head)]:
                facets = [facet for node in self.members(head) for facet in self._facets(node)]
                return model.DatatypeRestriction(self.named(model.Datatype, datatype), tuple(facets))
        return self._restriction_of_a_draft(parts)

    def _restriction_of_a_draft(self, parts: Mapping[str, Term]) -> Any:
        """Its facets stand beside what they restrict, which may be another restriction."""
        bases = [parts[key] for key in ("onDatatype", "onDataRange") if key in parts]
        facets = [model.FacetRestriction(key, self.literal(value)) for key, value in parts.items() if key in FACETS]
        if "withRestrictions" in parts:
            facets += [facet for node in self.members(parts["withRestrictions"]) for facet in self._facets(node)]
        if len(bases) == 1 and facets and parts.keys() <= {"onDatatype", "onDataRange", "withRestrictions", *FACETS}:
            self.departures.append("this form of a datatype restriction is from a draft; it is read as its successor")
            match self.data_range(bases[0]):
                case model.Datatype() as datatype:
                    return model.DatatypeRestriction(datatype, tuple(facets))
                case model.DatatypeRestriction(datatype, inner):
                    return model.DatatypeRestriction(datatype, (*inner, *facets))
        raise Unmappable("a data range that is not built in exactly one way")

    def _facets(self, node: Term) -> list[model.FacetRestriction]:
        if not isinstance(node, str) or node not in self._graph.parts or self._graph.parts[node].keys() - FACETS:
            raise Unmappable("an unknown facet")
        self._use(node)
        pairs = [*self._graph.parts[node].items(), *self._graph.surplus.get(node, ())]
        self._spend(len(pairs))
        return [model.FacetRestriction(facet, self.literal(value)) for facet, value in pairs]

    def _cardinality(self, term: Term) -> int:
        digits = self.literal(term).lexical_form.strip().removeprefix("+")
        if not (digits.isascii() and digits.isdigit()):
            raise Unmappable("a cardinality that is no natural number")
        return cardinality_of(digits, lambda: (self._graph.source, 0, 0))

    def _use(self, node: str) -> None:
        self.used.add(node)
        if node in self.strays:
            raise Unmappable(f"a construct with the unknown part {self._graph.describe(self.strays[node])}")
        if node in self._graph.departures:
            self.departures.append(self._graph.departures[node])

    def parts_of(self, node: str) -> Mapping[str, Term]:
        self._use(node)
        if node in self._graph.surplus:
            raise Unmappable(f"a node with several values of {self._graph.surplus[node][0][0]}")
        if node not in self._graph.parts:
            raise Unmappable("a blank node with no definition")
        return self._graph.parts[node]

    def _enter(self, node: str) -> Mapping[str, Term]:
        if node in self._open:
            raise Unmappable("an expression that contains itself")
        if len(self._open) >= NESTING_LIMIT:
            raise past_limit(TOO_DEEP, self._graph.source)
        self._spend(1)
        self._open.add(node)
        return self.parts_of(node)

    def _spend(self, steps: int) -> None:
        self._steps_left -= steps
        if self._steps_left < 0:
            reason = f"shared blank nodes grow the document more than {SHARING_FACTOR} times"
            raise past_limit(reason, self._graph.source)


def _restriction(parts: Mapping[str, Term]) -> tuple[str, Term | None]:
    """The key that says which restriction this is, and its filler. OWL 1.1 qualified the plain cardinalities."""
    keys = [key for key in parts if key != "onProperty"]
    if len(keys) == 1 and keys[0] in _RESTRICTIONS:
        return keys[0], parts[keys[0]] if keys[0] in ("someValuesFrom", "allValuesFrom", "hasValue") else None
    if len(keys) == 2:
        for key, qualifier in (keys, keys[::-1]):
            if key.endswith("ardinality") and qualifier in _QUALIFIERS:
                return key, parts[qualifier]
    raise Unmappable("a restriction that does not have exactly one constraint")
