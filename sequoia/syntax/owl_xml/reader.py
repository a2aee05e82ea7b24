# cython: annotation_typing=False, infer_types=True
"""Reads OWL/XML. An element is made at its end tag, from its attributes and what was made of its children."""

from __future__ import annotations

from sys import intern

import cython
from cython.cimports.libcpp.string_view import string_view
from cython.cimports.sequoia.syntax.functional.allocation import new_construct, new_operands
from cython.cimports.sequoia.syntax.owl_xml.reader import Attribute, Frame, Key, Role
from cython.cimports.sequoia.syntax.spellings import decoded, view_of_bytes, view_of_string
from cython.cimports.sequoia.syntax.xml_scanner import XmlScanner

from sequoia import model
from sequoia.errors import ReadError
from sequoia.model.ontology import add_annotations
from sequoia.model.vocabulary import PLAIN_LITERAL, STANDARD_PREFIXES, STRING
from sequoia.syntax import limits
from sequoia.syntax.functional.grammar import SORTS
from sequoia.syntax.literals import make_literal
from sequoia.syntax.owl_xml.elements import element_for
from sequoia.syntax.text import has_scheme, iri_of, place
from sequoia.syntax.xml_text import XML, offset_of_tag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection
    from typing import Any

# The .pxd makes these C variables, which saves a look-up on each use.
NESTING_LIMIT = limits.NESTING_LIMIT
Annotation = model.Annotation
AnnotationAssertion = model.AnnotationAssertion
AnnotationProperty = model.AnnotationProperty
Literal = model.Literal

_KEYS = (
    *("IRI", "URI", "abbreviatedIRI", "datatypeIRI", "datatypeURI", f"{XML} lang", f"{XML} base"),
    *("nodeID", "name", "facet", "cardinality", "ontologyIRI", "versionIRI"),
)
_ROLES = {
    "Annotation": Role.ANNOTATION,
    "Body": Role.SIDE,
    "Head": Role.SIDE,
    "Literal": Role.LITERAL,
    "IRI": Role.IRI,
    "AbbreviatedIRI": Role.ABBREVIATED,
    "AnonymousIndividual": Role.ANONYMOUS,
    "Prefix": Role.PREFIX,
    "Import": Role.IMPORT,
    "Ontology": Role.ONTOLOGY,
}
_N_ARY = (model.DataSomeValuesFrom, model.DataAllValuesFrom)
_SPECIAL = (model.DLSafeRule, model.ObjectPropertyChain, *_N_ARY)


def read_owl_xml(
    prepared: bytes,
    source: str,
    base: str,
    wanted: Collection[model.AnnotationProperty] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> model.Ontology:
    """Takes the result of `prepare_xml`. Relative IRIs follow the document's xml:base, or else `base`."""
    return _Reader(prepared, source, base, wanted, progress).document()


class _Element:
    """What a tag's name stands for. `sorts` has a bit for each sort of place where it may stand."""

    def __init__(self, tag: str, number: int) -> None:
        self.number = number
        self.role = Role.UNKNOWN
        self.sorts = 0
        if found := element_for(tag):
            self.name, self.construct, self.shape, sorts = found
            self.role = _ROLES.get(self.name, Role.ENTITY if "E" in sorts else Role.CONSTRUCT)
            self.sorts = sum([1 << (code - ord("A")) for code in sorts.encode()])
            self.is_plain = self.construct not in _SPECIAL

    def fits(self, sort: str) -> bool:
        return self.sorts >> (ord(sort) - ord("A")) & 1  # type: ignore[return-value]


class _Reader(XmlScanner):  # type: ignore[misc]
    """`stack` has the open elements, and `frame` the one at hand.

    `children` holds what was made of the children of all of them, and `kinds` their elements. `at` is the next child
    to be used. `attributes` and `values` are stacks too. `scope` changes with the base and the prefixes.
    """

    def __init__(
        self,
        data: bytes,
        source: str,
        base: str,
        wanted: Collection[model.AnnotationProperty] | None,
        progress: Callable[[int, int], None] | None,
    ) -> None:
        XmlScanner.__init__(self, data, source, progress)
        self.wanted = wanted
        self.ontology = model.Ontology()
        self.prefixes = dict(STANDARD_PREFIXES)
        self.bases = [base]
        self.scope = 0
        self.elements = [_Element("Datatype", self.tag_names.number(view_of_bytes(b"Datatype")))]
        self.children: list[Any] = []
        self.made: list[Any] = []
        self.is_unwanted = False
        self.foreign_kind = ""
        for key in _KEYS:
            spelling = key.encode()
            self.keys.number(view_of_bytes(spelling))

    def document(self) -> model.Ontology:
        while self.advance():
            if self.tags.is_start():
                self.start()
            else:
                self.end()
        return self.ontology

    def start(self) -> int:
        number = self.tag_names.number(self.tags.name())
        if number == len(self.elements):
            self.elements.append(_Element(decoded(self.tags.name()), number))
        element, depth = self.elements[number], self.stack.size()
        self.frame: Any = Frame(number, self.count, self.kinds.size(), self.attributes.size(), False)
        if element.role == Role.UNKNOWN or (element.role == Role.ONTOLOGY) == (depth > 0):
            wanted = "an element of OWL/XML that may stand here" if depth else "<Ontology>"
            raise self.error(f"expected {wanted}, found <{decoded(self.tags.name()).rpartition(' ')[2]}>")
        # The ontology, the axiom and a name do not count, nor do the side of a rule and its atom.
        if depth > NESTING_LIMIT + 2 and depth > NESTING_LIMIT + 2 + 2 * (self.element_at(2).role == Role.SIDE):
            raise limits.past_limit(limits.TOO_DEEP, *self.where())
        for index in range(self.tags.attribute_count()):
            value = self.tags.value(index)
            attribute = Attribute(self.keys.find(self.tags.key(index)), self.values.size(), value.size())
            self.attributes.push_back(attribute)
            self.values.append(value.data(), value.size())
            if attribute.key == Key.BASE:
                self.bases.append(self.absolute(decoded(value)))
                self.frame.sets_base = True
                self.scope += 1
        self.stack.push_back(self.frame)
        return 0

    def end(self) -> int:
        self.frame = self.stack.back()
        self.at = self.frame.first_child
        element = self.elements[self.frame.element]
        annotations = self.annotations() if self.stack.size() == 2 and element.role != Role.ANNOTATION else ()
        if element.role in (Role.CONSTRUCT, Role.ANNOTATION, Role.SIDE):
            item = self.construct(element) if element.is_plain else self.special(element)
        else:
            item = self.leaf(element)
        while self.kinds.size() > self.frame.first_child:
            self.kinds.pop_back()
            self.children.pop()
        if self.attributes.size() > self.frame.first_attribute:
            self.values.resize(self.attributes[self.frame.first_attribute].start)
            self.attributes.resize(self.frame.first_attribute)
        if self.frame.sets_base:
            self.bases.pop()
            self.scope += 1
        self.stack.pop_back()
        return self.file(element, item, annotations)

    def file(self, element: _Element, item: Any, annotations: tuple[model.Annotation, ...]) -> int:
        """Gives what was made of an element to its parent."""
        if self.stack.size() > 1:
            self.kinds.push_back(element.number)
            self.children.append(item)
            if self.wanted is not None and self.stack.size() == 2 and element.construct is AnnotationProperty:
                self.is_unwanted = self.element_at(1).construct is AnnotationAssertion and item not in self.wanted
        elif self.is_unwanted:
            self.is_unwanted = False
        elif element.fits("X"):
            if self.foreign_kind:
                from sequoia.syntax.functional.writer import render

                item, self.foreign_kind = model.ForeignAxiom(self.foreign_kind, render(item)), ""
            self.ontology.axioms.append(item)
            if annotations:
                add_annotations(self.ontology, item, annotations)
        elif element.role == Role.ANNOTATION:
            self.ontology.annotations.append(item)
        elif item is not None:
            raise self.error(f"expected an axiom, found <{element.name}>")
        return 0

    def element_at(self, depth: int) -> _Element:
        return self.elements[self.stack[depth].element]  # type: ignore[no-any-return]

    def child(self, at: int) -> _Element:
        return self.elements[self.kinds[at]]  # type: ignore[no-any-return]

    def only_checks(self) -> bool:
        """Whether the element at hand is a part of an annotation that is left out."""
        return self.is_unwanted or (
            self.wanted is not None
            and self.stack.size() > 2
            and self.element_at(2).role == Role.ANNOTATION
            and self.element_at(1).role != Role.ANNOTATION
        )

    def annotations(self) -> tuple[model.Annotation, ...]:
        """Takes those that come first among the children."""
        start = self.at
        while self.at < self.kinds.size() and self.child(self.at).role == Role.ANNOTATION:
            self.at += 1
        if self.at == start or self.children[start] is None:
            return ()
        return new_operands(self.children[start : self.at])  # type: ignore[no-any-return]

    def leaf(self, element: _Element) -> Any:
        if self.at < self.kinds.size():
            raise self.error(f"<{element.name}> cannot hold other elements")
        if element.role == Role.ENTITY:
            key = self.key_of_name(element)
            return self.named(element, self.value(key), key == Key.SHORT_IRI)
        if element.role in (Role.IRI, Role.ABBREVIATED):
            return self.named(element, self.tags.text_before(), element.role == Role.ABBREVIATED)
        if element.role == Role.LITERAL:
            return self.literal()
        if element.role == Role.ANONYMOUS:
            return model.AnonymousIndividual(self.required(element, Key.NODE_ID).removeprefix("_:"))
        if element.role == Role.ONTOLOGY:
            key = Key.ONTOLOGY_IRI if self.find(Key.ONTOLOGY_IRI) else Key.OLD_IRI
            self.ontology.iri = decoded(self.value(key)) if self.find(key) else None
            self.ontology.version_iri = decoded(self.value(Key.VERSION_IRI)) if self.find(Key.VERSION_IRI) else None
        elif self.stack.size() > 2:
            raise self.error(f"<{element.name}> belongs directly in <Ontology>")
        elif element.role == Role.PREFIX:
            prefix = self.required(element, Key.NAME).removesuffix(":")
            self.ontology.prefixes[prefix] = self.prefixes[prefix] = self.checked(self.required(element, Key.FULL_IRI))
            self.scope += 1
        else:
            self.ontology.imports.append(self.absolute(decoded(self.tags.text_before()).strip()))
        return None

    def literal(self) -> Any:
        datatype, has_language = STRING, True
        datatype_key = Key.OLD_DATATYPE if self.value(Key.DATATYPE).empty() else Key.DATATYPE
        if self.find(datatype_key):
            iri = decoded(self.value(datatype_key))
            # The text of a plain literal has no tag at its end: that is in xml:lang.
            if iri != PLAIN_LITERAL.iri and not iri.endswith("#langString"):
                datatype = self.named(self.elements[0], self.value(datatype_key), False)
                has_language = iri == STRING.iri
        if self.only_checks():
            return None
        text = decoded(self.tags.text_before())
        language = decoded(self.value(Key.LANGUAGE)) if has_language else ""
        if language:
            return new_construct(Literal, 3, text, PLAIN_LITERAL, intern(language.lower()))
        return new_construct(Literal, 3, text, datatype, "") if has_language else make_literal(text, datatype)

    def construct(self, element: _Element) -> Any:
        shape = element.shape
        count = len(shape) // 2
        second = third = None
        if element.role == Role.ANNOTATION:
            third = self.annotations()
        if shape[0] == "N":
            digits = self.required(element, Key.CARDINALITY).strip().removeprefix("+")
            first: Any = limits.cardinality_of(digits, self.where)
        elif shape[0] != "U":
            first = self.field(element, shape[0], shape[1])
        elif element.construct is model.FacetRestriction:
            first = self.absolute(self.required(element, Key.FACET))
        else:
            key = self.key_of_name(element)
            written = decoded(self.value(key))
            first = self.expanded(written) if key == Key.SHORT_IRI else self.absolute(written)
            first = first if element.construct is model.Variable else model.IRI(first)
        if count > 1:
            second = self.field(element, shape[2], shape[3])
        if count > 2:
            third = self.field(element, shape[4], shape[5])
        self.finish(element)
        if element.role == Role.SIDE:
            return first
        if self.only_checks():
            return None
        return new_construct(element.construct, count + (element.role == Role.ANNOTATION), first, second, third)

    def special(self, element: _Element) -> Any:
        """A rule, or a construct that may be outside OWL 2 DL."""
        count = self.kinds.size() - self.at
        if element.construct is model.DLSafeRule:
            if count != 2 or self.child(self.at).name != "Body" or self.child(self.at + 1).name != "Head":
                raise self.error("expected <Body> and then <Head> in <DLSafeRule>")
            return new_construct(model.DLSafeRule, 2, self.children[self.at], self.children[self.at + 1], None)
        if count > 2 and element.construct in _N_ARY:
            self.foreign_kind = f"n-ary {element.name}"
            properties = self.field(element, "d", "+")
            filler = self.field(element, "R", " ")
            self.finish(element)
            return new_construct(element.construct, 2, properties, filler, None)
        if not count and element.construct is model.ObjectPropertyChain:
            self.foreign_kind = f"empty {element.name}"
        return self.construct(element)

    def field(self, element: _Element, sort: str, mark: str) -> Any:
        start = self.at
        is_there = start < self.kinds.size() and self.child(start).fits(sort)
        if is_there and mark in " ?":
            self.at += 1
            return self.children[start]
        if mark == "?" and start == self.kinds.size():
            return model.THING if sort == "C" else model.LITERAL
        if not is_there and mark in " ?+":
            raise self.error(f"expected {SORTS[str(sort)]} in <{element.name}>, found {self.found()}")
        while self.at < self.kinds.size() and self.child(self.at).fits(sort):
            self.at += 1
        return new_operands(self.children[start : self.at])

    def finish(self, element: _Element) -> int:
        if self.at < self.kinds.size():
            raise self.error(f"expected the end of <{element.name}>, found {self.found()}")
        return 0

    def found(self) -> str:
        if self.at == self.kinds.size():
            return "nothing"
        return f"<{self.child(self.at).name.removeprefix('Abbreviated')}>"

    def find(self, key: int) -> Any:
        for index in range(self.frame.first_attribute, self.attributes.size()):
            if self.attributes[index].key == key:
                return cython.address(self.attributes[index])
        return cython.NULL

    def value(self, key: int) -> Any:
        """Empty if the attribute is missing."""
        attribute = self.find(key)
        return string_view(self.values.data() + attribute.start, attribute.size) if attribute else string_view()

    def required(self, element: _Element, key: int) -> str:
        if not self.find(key):
            raise self.error(f"<{element.name}> needs the attribute {_KEYS[key]}")
        return decoded(self.value(key))  # type: ignore[no-any-return]

    def key_of_name(self, element: _Element) -> Any:
        key = Key.SHORT_IRI if self.find(Key.SHORT_IRI) else Key.OLD_IRI if self.find(Key.OLD_IRI) else Key.FULL_IRI
        if not self.find(key):
            self.required(element, key)
        return key

    def named(self, element: _Element, written: Any, is_short: bool) -> Any:
        """Each spelling of a name is decoded once in each scope."""
        # Two bytes can tell the elements apart, because the first unknown one ends the reading.
        self.spelling.clear()
        self.spelling.push_back(element.number >> 7)
        self.spelling.push_back((element.number & 127) * 2 + is_short)
        self.spelling.append(written.data(), written.size())
        number = self.names.number(view_of_string(self.spelling))
        if number == len(self.made):
            self.made.append(None)
            self.made_in.push_back(-1)
        if self.made_in[number] != self.scope:
            text = decoded(written) if element.role == Role.ENTITY else decoded(written).strip()
            iri = self.expanded(text) if is_short else self.absolute(text)
            self.made[number] = new_construct(element.construct, 1, iri, None, None)
            self.made_in[number] = self.scope
        return self.made[number]

    def absolute(self, iri: str) -> str:
        """OWL API shortens an IRI by cutting off the base, wherever that ends. So the two are simply joined."""
        if not iri.startswith("http://") and not has_scheme(iri):
            iri = (self.bases[-1].removesuffix("#") if iri.startswith("#") else self.bases[-1]) + iri
        return self.checked(iri)

    def expanded(self, name: str) -> str:
        prefix, _, local = name.partition(":") if ":" in name else ("", "", name)
        if prefix not in self.prefixes:
            raise self.error(f"the prefix '{prefix}:' is not declared; expected <Prefix name=\"{prefix}\" IRI=...>")
        return self.checked(self.prefixes[prefix] + local)

    def checked(self, iri: str) -> str:
        for character in iri:
            if character < " " or character in "<>":
                return iri_of(iri, self.where)
        return iri

    def where(self) -> tuple[str, int, int]:
        before = self.data[: offset_of_tag(self.data, self.frame.tag)].decode(errors="replace")
        return self.source, *place(before, len(before))

    def error(self, reason: str) -> ReadError:
        return ReadError(reason, *self.where())
