"""Reads OBO Graphs JSON, by undoing the translation from OWL with which ROBOT writes it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sequoia import model
from sequoia.errors import ReadError
from sequoia.model.vocabulary import RDF, RDFS
from sequoia.syntax.functional.writer import render
from sequoia.syntax.literals import make_literal
from sequoia.syntax.obo.annotations import TRUE
from sequoia.syntax.obo.names import OBO, OBO_IN_OWL, Names
from sequoia.syntax.obo.stanzas import Stanzas
from sequoia.syntax.text import iri_of

_KINDS: dict[str, type] = {
    "CLASS": model.Class,
    "INDIVIDUAL": model.NamedIndividual,
    "PROPERTY": model.ObjectProperty,
    "OBJECT": model.ObjectProperty,
    "DATA": model.DataProperty,
    "ANNOTATION": model.AnnotationProperty,
}
_BUILT_IN = {
    **dict.fromkeys(("is_a", "subClassOf", RDFS + "subClassOf"), "is_a"),
    **dict.fromkeys(("subPropertyOf", RDFS + "subPropertyOf"), "subPropertyOf"),
    **dict.fromkeys(("inverseOf", model.vocabulary.OWL + "inverseOf"), "inverseOf"),
    **dict.fromkeys(("type", RDF + "type"), "type"),
}
_INCLUSIONS: dict[type, Any] = {
    model.Class: model.SubClassOf,
    model.ObjectProperty: model.SubObjectPropertyOf,
    model.DataProperty: model.SubDataPropertyOf,
    model.AnnotationProperty: model.SubAnnotationPropertyOf,
}
_EQUIVALENCES: dict[type, Any] = {
    model.Class: model.EquivalentClasses,
    model.ObjectProperty: model.EquivalentObjectProperties,
    model.DataProperty: model.EquivalentDataProperties,
    model.NamedIndividual: model.SameIndividual,
}
# The keys of each list in a graph, besides `meta`.
_KEYS = {
    "edges": {"sub", "pred", "obj"},
    "equivalentNodesSets": {"nodeIds", "representativeNodeId"},
    "logicalDefinitionAxioms": {"definedClassId", "genusIds", "restrictions"},
    "domainRangeAxioms": {"predicateId", "domainClassIds", "rangeClassIds", "allValuesFromEdges"},
    "propertyChainAxioms": {"predicateId", "chainPredicateIds"},
}
_JSON_NAMES: dict[type, str] = {dict: "an object", list: "a list", str: "a string"}


def read_obo_graphs(document: dict[str, Any], source: str) -> model.Ontology:
    """All the graphs of a document make one ontology, which the first names."""
    return _Reader(source).ontology(document)


class _Reader:
    """`_place` is the path of the object that is being read, for errors."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._names = Names(Stanzas(b"", source))
        self._ontology = model.Ontology()
        self._kinds: dict[str, type] = {}
        self._untyped: dict[str, None] = {}
        self._place = "the document"

    def ontology(self, document: dict[str, Any]) -> model.Ontology:
        ontology, graphs = self._ontology, self._list(document, "graphs", dict)
        if graphs:
            self._header(graphs[0])
        for node in self._each(graphs, "nodes"):
            self._node(node)
        for edge in self._each(graphs, "edges"):
            self._note_kinds(edge)
        readers = (self._edge, self._equivalence, self._definition, self._domain_and_range, self._chain)
        for (key, known), read in zip(_KEYS.items(), readers, strict=True):
            for item in self._each(graphs, key):
                self._check_keys(item, known)
                ontology.axioms += read(item)
        ontology.prefixes = {"obo": OBO, "oboInOwl": OBO_IN_OWL} | self._id_spaces()
        unknown = {key for graph in graphs for key in graph} - {"id", "lbl", "meta", "nodes", *_KEYS}
        for what, names in (
            ("not in OBO Graphs, so ignored", sorted(unknown)),
            ("without a type, so read as classes", list(self._untyped)),
        ):
            if names:
                more = f" and {len(names) - 3} more" if names[3:] else ""
                ontology.warnings.append(f"{self._source}: {what}: {', '.join(names[:3])}{more}")
        return ontology

    def _id_spaces(self) -> dict[str, str]:
        """Lets people type GO:0008150 for its class."""
        spaces = {iri[len(OBO) :].rpartition("_")[0] for iri in self._kinds if iri.startswith(OBO)}
        return {space: f"{OBO}{space}_" for space in sorted(spaces) if space.isidentifier()}

    def _each(self, graphs: list[Any], key: str) -> Iterator[Any]:
        for number, graph in enumerate(graphs):
            self._place = f"graphs[{number}]"
            for position, item in enumerate(self._list(graph, key, dict)):
                self._place = f"graphs[{number}].{key}[{position}]"
                yield item

    def _error(self, reason: str) -> ReadError:
        return ReadError(f"{reason}, in {self._place}", self._source)

    def _get(self, holder: dict[str, Any], key: str, kind: type, default: Any = None) -> Any:
        value = default if holder.get(key) is None else holder[key]
        if not isinstance(value, kind):
            raise self._error(f"expected {_JSON_NAMES[kind]} as {key}")
        return value

    def _list(self, holder: dict[str, Any], key: str, kind: type) -> list[Any]:
        items: list[Any] = self._get(holder, key, list, [])
        if not all(isinstance(item, kind) for item in items):
            raise self._error(f"expected {_JSON_NAMES[kind]} as each item of {key}")
        return items

    def _check_keys(self, item: dict[str, Any], known: set[str]) -> None:
        """An axiom without one of its parts would say something else."""
        for key in sorted(item.keys() - known - {"meta"}):
            raise self._error(f"expected one of the keys {', '.join(sorted(known))}, found {key!r:.80}")

    def _iri(self, name: str) -> str:
        if not name:
            raise self._error("expected an ID, found an empty string")
        is_whole = "://" in name or name.startswith("_:")
        return iri_of(name, lambda: (self._source, 0, 0)) if is_whole else self._names.iri(name)

    def _id(self, holder: dict[str, Any], key: str) -> str:
        return self._iri(self._get(holder, key, str))

    def _ids(self, holder: dict[str, Any], key: str) -> list[str]:
        return list(map(self._iri, self._list(holder, key, str)))

    def _header(self, graph: dict[str, Any]) -> None:
        self._place = "graphs[0]"
        meta = self._get(graph, "meta", dict, {})
        name, version = self._get(graph, "id", str, ""), self._get(meta, "version", str, "")
        if name:
            self._ontology.iri = self._iri(name if ":" in name else f"{OBO}{name.removesuffix('.owl')}.owl")
            self._ontology.version_iri = self._iri(version) if "://" in version else None
        self._ontology.annotations = [model.Annotation(*pair, ()) for pair in self._remarks(meta)]

    def _node(self, node: dict[str, Any]) -> None:
        iri, axioms = self._id(node, "id"), self._ontology.axioms
        if word := (self._get(node, "propertyType", str, "") or self._get(node, "type", str, "")).strip().upper():
            if word not in _KINDS:
                raise self._error(f"expected CLASS, INDIVIDUAL or PROPERTY as the type, found {word!r:.80}")
            self._kinds[iri] = _KINDS[word]
            if not iri.startswith("_:"):
                axioms.append(model.Declaration(_KINDS[word](iri)))
        remarks = list(self._remarks(self._get(node, "meta", dict, {})))
        if label := self._get(node, "lbl", str, ""):
            remarks.insert(0, (self._names.tag("name"), make_literal(label)))
        subject = _named(model.IRI, iri)
        axioms += [model.AnnotationAssertion(used, subject, value) for used, value in remarks]

    def _remarks(self, meta: dict[str, Any]) -> Iterator[tuple[model.AnnotationProperty, Any]]:
        tag = self._names.tag

        def value(holder: dict[str, Any]) -> model.Literal:
            return make_literal(self._get(holder, "val", str, ""))

        if definition := self._get(meta, "definition", dict, {}):
            yield tag("def"), value(definition)
        yield from [(tag("comment"), make_literal(text)) for text in self._list(meta, "comments", str)]
        yield from [(tag("subset"), make_literal(text)) for text in self._list(meta, "subsets", str)]
        yield from [(tag("xref"), value(each)) for each in self._list(meta, "xrefs", dict)]
        for each in self._list(meta, "synonyms", dict):
            name = self._get(each, "pred", str, "hasRelatedSynonym")
            yield (model.AnnotationProperty(self._iri(name)) if ":" in name else tag(name)), value(each)
        for each in self._list(meta, "basicPropertyValues", dict):
            yield model.AnnotationProperty(self._id(each, "pred")), value(each)
        if meta.get("deprecated") is True:
            yield tag("is_obsolete"), TRUE

    def _triple(self, edge: dict[str, Any]) -> tuple[str, str, str]:
        predicate = _BUILT_IN.get(self._get(edge, "pred", str)) or self._id(edge, "pred")
        return self._id(edge, "sub"), _BUILT_IN.get(predicate, predicate), self._id(edge, "obj")

    def _note_kinds(self, edge: dict[str, Any]) -> None:
        """A node need not have a type, or be listed at all."""
        kinds, (sub, predicate, obj) = self._kinds, self._triple(edge)
        if predicate == "type":
            kinds.setdefault(sub, model.NamedIndividual)
            kinds.setdefault(obj, model.Class)
        elif predicate == "is_a":
            kinds.setdefault(obj, kinds.setdefault(sub, kinds.get(obj, model.Class)))

    def _edge(self, edge: dict[str, Any]) -> list[model.Axiom]:
        sub, predicate, obj = triple = self._triple(edge)
        kinds = {self._kinds[end] for end in (sub, obj) if end in self._kinds}
        kinds.update([model.NamedIndividual for end in (sub, obj) if end.startswith("_:")])
        qualifiers = self._list(self._get(edge, "meta", dict, {}), "basicPropertyValues", dict)
        if any(str(each.get("pred")).endswith(("gci_relation", "gci_filler")) for each in qualifiers):
            return [_unmapped("an edge with a condition", *triple)]
        if predicate == "type":
            return [model.ClassAssertion(model.Class(obj), _named(model.NamedIndividual, sub))]
        if predicate == "inverseOf":
            return [model.InverseObjectProperties(model.ObjectProperty(sub), model.ObjectProperty(obj))]
        if predicate in ("is_a", "subPropertyOf"):
            if predicate == "subPropertyOf":
                kinds = kinds - {model.Class, model.NamedIndividual} or {model.ObjectProperty}
            # A class may be punned as an individual, and a node has only one type.
            kind, *others = kinds - {model.NamedIndividual} or {model.Class}
            if not others:
                return [_INCLUSIONS[kind](kind(sub), kind(obj))]
        elif self._kinds.get(predicate) is model.AnnotationProperty:
            used = model.AnnotationProperty(predicate)
            return [model.AnnotationAssertion(used, _named(model.IRI, sub), _named(model.IRI, obj))]
        elif kinds == {model.NamedIndividual}:
            source, target = (_named(model.NamedIndividual, end) for end in (sub, obj))
            return [model.ObjectPropertyAssertion(model.ObjectProperty(predicate), source, target)]
        elif kinds <= {model.Class}:
            self._untyped |= dict.fromkeys(() if kinds else (sub, obj))
            some = model.ObjectSomeValuesFrom(model.ObjectProperty(predicate), model.Class(obj))
            return [model.SubClassOf(model.Class(sub), some)]
        return [_unmapped("an edge between nodes of these types", *triple)]

    def _equivalence(self, item: dict[str, Any]) -> list[model.Axiom]:
        iris = self._ids(item, "nodeIds")
        kind, *others = {self._kinds[iri] for iri in iris if iri in self._kinds} or {model.Class}
        if others or kind not in _EQUIVALENCES:
            return [_unmapped("an equivalence between nodes of these types", *iris)]
        return [_EQUIVALENCES[kind](tuple([_named(kind, iri) for iri in iris]))] if iris else []

    def _definition(self, item: dict[str, Any]) -> list[model.Axiom]:
        defined = self._id(item, "definedClassId")
        parts: list[model.ClassExpression] = list(map(model.Class, self._ids(item, "genusIds")))
        # Older tools write null for a restriction that the format cannot hold.
        is_whole = None not in self._get(item, "restrictions", list, [])
        for each in self._list(item, "restrictions", dict) if is_whole else ():
            self._check_keys(each, {"propertyId", "fillerId"})
            relation = model.ObjectProperty(self._id(each, "propertyId"))
            parts.append(model.ObjectSomeValuesFrom(relation, model.Class(self._id(each, "fillerId"))))
        if not (is_whole and parts):
            return [_unmapped("a definition with a part missing", defined)]
        meaning = model.ObjectIntersectionOf(tuple(parts)) if parts[1:] else parts[0]
        return [model.EquivalentClasses((model.Class(defined), meaning))]

    def _domain_and_range(self, item: dict[str, Any]) -> list[model.Axiom]:
        iri = self._id(item, "predicateId")
        domains, ranges = self._ids(item, "domainClassIds"), self._ids(item, "rangeClassIds")
        if self._kinds.get(iri) in (model.DataProperty, model.AnnotationProperty):
            return [_unmapped("a domain or range of what is no object property", iri, *domains, *ranges)]
        relation = model.ObjectProperty(iri)
        axioms: list[model.Axiom] = [model.ObjectPropertyDomain(relation, model.Class(each)) for each in domains]
        axioms += [model.ObjectPropertyRange(relation, model.Class(each)) for each in ranges]
        for edge in self._list(item, "allValuesFromEdges", dict):
            self._check_keys(edge, _KEYS["edges"])
            sub, predicate, obj = triple = self._triple(edge)
            only = model.SubClassOf(model.Class(sub), model.ObjectAllValuesFrom(relation, model.Class(obj)))
            axioms.append(only if predicate == iri else _unmapped("a universal edge on another property", *triple))
        return axioms

    def _chain(self, item: dict[str, Any]) -> list[model.Axiom]:
        iri, chain = self._id(item, "predicateId"), self._ids(item, "chainPredicateIds")
        if not chain:
            return [_unmapped("an empty chain", iri)]
        word = model.ObjectPropertyChain(tuple(map(model.ObjectProperty, chain)))
        return [model.SubObjectPropertyOf(word, model.ObjectProperty(iri))]


def _named(kind: type, iri: str) -> Any:
    is_anonymous = iri.startswith("_:") and iri[2:] and kind in (model.IRI, model.NamedIndividual)
    return model.AnonymousIndividual(iri[2:]) if is_anonymous else kind(iri)


def _unmapped(kind: str, *iris: str) -> model.ForeignAxiom:
    return model.ForeignAxiom(kind, f"UnmappedGraph({' '.join([render(model.IRI(iri)) for iri in iris])})")
