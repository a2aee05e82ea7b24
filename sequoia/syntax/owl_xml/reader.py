"""Reads OWL/XML (OWL 2 XML Serialization), whose elements follow the table in `functional/grammar.py`."""

from __future__ import annotations

import re
from typing import Any, NamedTuple
from xml.parsers import expat

from sequoia import model
from sequoia.errors import ReadError
from sequoia.model.ontology import add_annotations
from sequoia.model.vocabulary import OWL, PLAIN_LITERAL, STANDARD_PREFIXES, STRING
from sequoia.syntax.functional.grammar import NAMED, PRODUCTIONS, SORTS
from sequoia.syntax.functional.writer import render
from sequoia.syntax.limits import NESTING_LIMIT, TOO_DEEP, cardinality_of, past_limit
from sequoia.syntax.literals import make_literal
from sequoia.syntax.text import iri_of, new, place
from sequoia.syntax.xml_text import xml_error

_BASE, _LANGUAGE = (f"http://www.w3.org/XML/1998/namespace {name}" for name in ("base", "lang"))
# With the namespace and the names of the drafts, which OWL API still reads.
_NAMESPACES = (OWL + " ", "http://www.w3.org/2006/12/owl2-xml# ", "")
_OLD_NAMES = {"OWLClass": "Class", "Individual": "NamedIndividual", "Constant": "Literal", "Imports": "Import"}
_ENTITIES = {kind.__name__: kind for kind in model.Entity.__subclasses__()}
_WITH_TEXT = ("Literal", "IRI", "AbbreviatedIRI", "Import")
_OTHERS = ("Ontology", "Prefix", "AnonymousIndividual", "FacetRestriction", "Body", "Head", *_WITH_TEXT)
_ELEMENTS = {
    namespace + name: _OLD_NAMES.get(name, name)
    for namespace in _NAMESPACES
    for name in (*PRODUCTIONS, *_OLD_NAMES, *_OTHERS)
}
# What may stand in a place of each sort.
_TYPES: dict[str, Any] = NAMED | {
    "E": model.Entity,
    "C": model.ClassExpression,
    "P": model.ObjectPropertyExpression,
    "Q": (model.ObjectPropertyExpression, model.ObjectPropertyChain),
    "R": model.DataRange,
    "F": model.FacetRestriction,
    "L": model.Literal,
    "I": model.Individual,
    "N": int,
    "S": (model.IRI, model.AnonymousIndividual),
    "V": (model.IRI, model.AnonymousIndividual, model.Literal),
    "T": model.RuleAtom,
    "J": (model.Individual, model.Variable),
    "K": (model.Literal, model.Variable),
}
_SHAPES = {
    name: [(_TYPES[sort], sort, mark) for sort, mark in zip(shape[::2], shape[1::2], strict=True)]
    for name, (_, _, shape) in PRODUCTIONS.items()
} | {"FacetRestriction": [(model.Literal, "L", " ")]}
_SHAPES["Body"] = _SHAPES["Head"] = [(model.RuleAtom, "T", "*")]
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")


class _Side(NamedTuple):
    """The body or the head of a rule."""

    name: str
    atoms: tuple[model.RuleAtom, ...]


def read_owl_xml(prepared: bytes, source: str, base: str) -> model.Ontology:
    """Takes the result of `prepare_xml`. Relative IRIs follow the document's xml:base, or else `base`."""
    return _Reader(prepared, source, base).document()


class _Reader:
    """`stack` holds each open element as (name, attributes, offset, base outside it, its siblings so far)."""

    def __init__(self, data: bytes, source: str, base: str) -> None:
        self.data = data
        self.source = source
        self.base = base
        self.ontology = model.Ontology()
        self.prefixes = dict(STANDARD_PREFIXES)
        self.stack: list[tuple[str, dict[str, str], int, str, list[Any]]] = []
        self.children: list[Any] = []
        self.text: list[str] = []
        self.entities: dict[tuple[str | None, ...], Any] = {}
        self.offset = 0
        self.foreign_kind = ""
        self.parser = expat.ParserCreate("utf-8", " ")

    def document(self) -> model.Ontology:
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        try:
            self.parser.Parse(self.data, True)
        except expat.ExpatError as error:
            raise xml_error(error, self.source) from None
        return self.ontology

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = _ELEMENTS.get(tag)
        stack = self.stack
        self.offset = self.parser.CurrentByteIndex
        if name is None or (name == "Ontology") == bool(stack):
            wanted = "an element of OWL/XML that may stand here" if stack else "<Ontology>"
            raise self.error(f"expected {wanted}, found <{tag.rpartition(' ')[2]}>")
        # The ontology, the axiom and a name do not count, nor do the side of a rule and its atom.
        if len(stack) > NESTING_LIMIT + 2 and len(stack) > NESTING_LIMIT + 2 + 2 * (stack[2][0] in ("Body", "Head")):
            raise past_limit(TOO_DEEP, *self.where())
        stack.append((name, attributes, self.offset, self.base, self.children))
        self.children = []
        if _BASE in attributes:
            self.base = self.absolute(attributes[_BASE])
        if name in _WITH_TEXT:
            self.parser.CharacterDataHandler = self.text.append

    def end(self, _: str) -> None:
        children = self.children
        name, attributes, self.offset, outer_base, self.children = self.stack.pop()
        annotations: tuple[model.Annotation, ...] = ()
        if children and type(children[0]) is model.Annotation and len(self.stack) == 1 and name != "Annotation":
            annotations, children = _split_annotations(children)
        if name in _ENTITIES and not children:
            key = (name, self.base, attributes.get("IRI") or attributes.get("URI"), attributes.get("abbreviatedIRI"))
            item = self.entities.get(key)
            if item is None:
                item = self.entities[key] = _ENTITIES[name](self.iri(name, attributes))
        else:
            item = self.element(name, attributes, children)
        self.base = outer_base
        if len(self.stack) > 1:
            self.children.append(item)
        elif isinstance(item, model.Axiom):
            self.axiom(item, annotations)
        elif type(item) is model.Annotation:
            self.ontology.annotations.append(item)
        elif item is not None:
            raise self.error(f"expected an axiom, found <{name}>")

    def axiom(self, axiom: model.Axiom, annotations: tuple[model.Annotation, ...]) -> None:
        if self.foreign_kind:
            axiom, self.foreign_kind = model.ForeignAxiom(self.foreign_kind, render(axiom)), ""
        self.ontology.axioms.append(axiom)
        if annotations:
            add_annotations(self.ontology, axiom, annotations)

    def element(self, name: str, attributes: dict[str, str], children: list[Any]) -> Any:
        if name in _SHAPES and name not in _ENTITIES:
            return self.construct(name, attributes, children)
        if children:
            raise self.error(f"<{name}> cannot hold other elements")
        if name == "AnonymousIndividual":
            return model.AnonymousIndividual(self.attribute(name, attributes, "nodeID").removeprefix("_:"))
        if name in ("Prefix", "Import") and len(self.stack) > 1:
            raise self.error(f"<{name}> belongs directly in <Ontology>")
        if name == "Prefix":
            prefix = self.attribute(name, attributes, "name").removesuffix(":")
            iri = iri_of(self.attribute(name, attributes, "IRI"), self.where)
            self.ontology.prefixes[prefix] = self.prefixes[prefix] = iri
            return None
        if name == "Ontology":
            self.ontology.iri = attributes.get("ontologyIRI", attributes.get("URI"))
            self.ontology.version_iri = attributes.get("versionIRI")
            return None
        self.parser.CharacterDataHandler = None
        text = "".join(self.text)
        self.text.clear()
        if name == "Literal":
            return self.literal(text, attributes)
        iri = self.expanded(text.strip()) if name == "AbbreviatedIRI" else self.absolute(text.strip())
        if name == "Import":
            self.ontology.imports.append(iri)
            return None
        return new(model.IRI, (model.IRI, iri))

    def literal(self, text: str, attributes: dict[str, str]) -> model.Literal:
        iri = attributes.get("datatypeIRI") or attributes.get("datatypeURI")
        # The text of a plain literal has no tag at its end: that is in xml:lang.
        if iri is None or iri == PLAIN_LITERAL.iri or iri.endswith("#langString"):
            return make_literal(text, STRING, attributes.get(_LANGUAGE, ""))
        key = ("Datatype", self.base, iri, None)
        if key not in self.entities:
            self.entities[key] = model.Datatype(self.absolute(iri))
        return make_literal(text, self.entities[key], attributes.get(_LANGUAGE, "") if iri == STRING.iri else "")

    def construct(self, name: str, attributes: dict[str, str], children: list[Any]) -> Any:
        shape = _SHAPES[name]
        if name == "Annotation":
            nested, children = _split_annotations(children)
            return new(model.Annotation, (model.Annotation, *self.fields(name, shape, children), nested))
        if name == "FacetRestriction":
            facet = self.absolute(self.attribute(name, attributes, "facet"))
            return model.FacetRestriction(facet, *self.fields(name, shape, children))
        if name in ("Body", "Head"):
            return _Side(name, *self.fields(name, shape, children))
        if name == "DLSafeRule":
            if [type(child) is _Side and child.name for child in children] != ["Body", "Head"]:
                raise self.error("expected <Body> and then <Head> in <DLSafeRule>")
            return model.DLSafeRule(*[side.atoms for side in children])
        construct = PRODUCTIONS[name][0]
        if construct is model.Variable:
            return model.Variable(self.fields(name, shape, [model.IRI(self.iri(name, attributes)), *children])[0].iri)
        if construct is model.BuiltInAtom:
            children.insert(0, model.IRI(self.iri(name, attributes)))
        elif shape[0][0] is int:
            digits = self.attribute(name, attributes, "cardinality").strip().removeprefix("+")
            children.insert(0, cardinality_of(digits, self.where))
        elif len(children) > 2 and construct in (model.DataSomeValuesFrom, model.DataAllValuesFrom):
            self.foreign_kind = f"n-ary {name}"
            shape = [(model.DataProperty, "d", "+"), shape[1]]
        elif not children and construct is model.ObjectPropertyChain:
            self.foreign_kind = f"empty {name}"
        return new(construct, (construct, *self.fields(name, shape, children)))

    def fields(self, name: str, shape: list[tuple[Any, str, str]], children: list[Any]) -> list[Any]:
        fields: list[Any] = []
        at, count = 0, len(children)
        for types, sort, mark in shape:
            if mark in " ?" and at < count and isinstance(children[at], types):
                fields.append(children[at])
                at += 1
            elif mark == "?" and at == count:
                fields.append(model.THING if sort == "C" else model.LITERAL)
            elif mark in " ?+" and not (at < count and isinstance(children[at], types)):
                raise self.error(f"expected {SORTS[sort]} in <{name}>, found {_describe(children[at : at + 1])}")
            else:
                start = at
                while at < count and isinstance(children[at], types):
                    at += 1
                fields.append(tuple(children[start:at]))
        if at < count:
            raise self.error(f"expected the end of <{name}>, found {_describe(children[at:])}")
        return fields

    def attribute(self, name: str, attributes: dict[str, str], key: str) -> str:
        if key not in attributes:
            raise self.error(f"<{name}> needs the attribute {key}")
        return attributes[key]

    def iri(self, name: str, attributes: dict[str, str]) -> str:
        if "abbreviatedIRI" in attributes:
            return self.expanded(attributes["abbreviatedIRI"])
        return self.absolute(self.attribute(name, attributes, "URI" if "URI" in attributes else "IRI"))

    def absolute(self, iri: str) -> str:
        """OWL API shortens an IRI by cutting off the base, wherever that ends. So the two are simply joined."""
        if not _SCHEME.match(iri):
            iri = (self.base.removesuffix("#") if iri.startswith("#") else self.base) + iri
        return iri_of(iri, self.where)

    def expanded(self, name: str) -> str:
        prefix, _, local = name.partition(":") if ":" in name else ("", "", name)
        if prefix not in self.prefixes:
            raise self.error(f"the prefix '{prefix}:' is not declared; expected <Prefix name=\"{prefix}\" IRI=...>")
        return iri_of(self.prefixes[prefix] + local, self.where)

    def where(self) -> tuple[str, int, int]:
        before = self.data[: self.offset].decode(errors="replace")
        return self.source, *place(before, len(before))

    def error(self, reason: str) -> ReadError:
        return ReadError(reason, *self.where())


def _split_annotations(children: list[Any]) -> tuple[tuple[model.Annotation, ...], list[Any]]:
    count = 0
    while count < len(children) and type(children[count]) is model.Annotation:
        count += 1
    return tuple(children[:count]), children[count:]


def _describe(children: list[Any]) -> str:
    if not children:
        return "nothing"
    return f"<{children[0].name if type(children[0]) is _Side else type(children[0]).__name__}>"
