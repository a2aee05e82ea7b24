# cython: annotation_typing=False, boundscheck=False
"""Reads the OWL 2 functional syntax, by recursive descent over the table in `grammar.py`.

Each spelling of a name is decoded once. After that its bytes lead straight to the one entity that it stands for.
"""

from __future__ import annotations

from sys import intern

import cython
from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.libcpp.string_view import string_view
from cython.cimports.sequoia.syntax.functional.allocation import new_construct, new_operands
from cython.cimports.sequoia.syntax.functional.scanner import Scanner

from sequoia import model
from sequoia.errors import UnsupportedError
from sequoia.model import vocabulary
from sequoia.model.ontology import add_annotations
from sequoia.syntax import limits
from sequoia.syntax.functional.grammar import NAMED, PRODUCTIONS, SORTS
from sequoia.syntax.literals import TAGGED, split_tag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Mapping
    from typing import Any

    Production = tuple[type, str, str]

# The .pxd makes these C variables, which saves a look-up on each use.
NESTING_LIMIT = limits.NESTING_LIMIT
ObjectPropertyChain = model.ObjectPropertyChain
DataSomeValuesFrom = model.DataSomeValuesFrom
DataAllValuesFrom = model.DataAllValuesFrom
AnnotationAssertion = model.AnnotationAssertion
ForeignAxiom = model.ForeignAxiom
Literal = model.Literal
STRING = vocabulary.STRING
REPORT_BYTES = 2**20

# `literal` tells xsd:string by identity.
_BUILT_IN = {entity: entity for entity in (*vocabulary.LOGICAL_ENTITIES, vocabulary.STRING, vocabulary.LABEL)}


def read_functional(
    data: bytes,
    source: str = "",
    wanted: Collection[model.AnnotationProperty] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> model.Ontology:
    """The ontology in a UTF-8 document. Errors name `source` as the file. The rest is as for `read_document`."""
    reader = cython.declare(_Reader, _Reader(data, source, {}))
    reader.wanted = wanted
    return reader.document(progress)


def read_axioms(text: str, prefixes: Mapping[str, str], source: str = "") -> list[model.Axiom]:
    """Axioms with no document around them, whose names may use `prefixes`."""
    reader = cython.declare(_Reader, _Reader(text.encode("utf-8", "surrogateescape"), source, prefixes))
    ontology = model.Ontology()
    while reader.token != "$":
        reader.axiom(ontology)
    return ontology.axioms


def read_class_expression(text: str, prefixes: Mapping[str, str], source: str = "") -> model.ClassExpression:
    """One class expression, whose names may use `prefixes`."""
    reader = cython.declare(_Reader, _Reader(text.encode("utf-8", "surrogateescape"), source, prefixes))
    expression: model.ClassExpression = reader.read("C")
    if reader.token != "$":
        raise reader.expected("the end of the class expression")
    if reader.foreign_kind:
        raise UnsupportedError(f"{reader.foreign_kind} is outside OWL 2 DL")
    return expression


class _Reader(Scanner):  # type: ignore[misc]
    """`seen[sort]` maps a token's bytes to its place in `meanings`. Keywords count as the sort `w`.

    While `only_checks` is set, literals and annotations are read but not made.
    """

    def __init__(self, data: bytes, source: str, prefixes: Mapping[str, str]) -> None:
        Scanner.__init__(self, data, source)
        self.prefixes = {**vocabulary.STANDARD_PREFIXES, **prefixes}
        self.seen.resize(128)
        self.meanings: list[Any] = [None]
        self.interned = dict(_BUILT_IN)
        self.depth = 0
        self.foreign_kind = ""
        self.wanted: Collection[model.AnnotationProperty] | None = None
        self.only_checks = False

    def document(self, progress: Callable[[int, int], None] | None) -> model.Ontology:
        ontology = model.Ontology()
        ontology.prefixes = self.prefix_declarations()
        self.prefixes.update(ontology.prefixes)
        if not self.at_keyword(b"Ontology"):
            raise self.expected("'Prefix' or 'Ontology'")
        self.advance()
        self.skip("(")
        if self.token in "<:":
            ontology.iri = self.read("U").iri
        if self.token in "<:":
            ontology.version_iri = self.read("U").iri
        reported = 0
        while self.token != ")":
            if progress is not None and self.start > reported + REPORT_BYTES:
                reported = self.start
                progress(reported, self.size)
            if self.at_keyword(b"Annotation"):
                ontology.annotations += self.annotations()
            elif self.at_keyword(b"Import"):
                self.advance()
                self.skip("(")
                ontology.imports.append(self.read("U").iri)
                self.skip(")")
            elif self.token == "$":
                raise self.expected("')' to close the ontology")
            else:
                self.axiom(ontology)
                PyErr_CheckSignals()
        self.advance()
        if self.token != "$":
            raise self.expected("nothing after the ')' that closes the ontology")
        return ontology

    def prefix_declarations(self) -> dict[str, str]:
        declared: dict[str, str] = {}
        while self.at_keyword(b"Prefix"):
            self.advance()
            self.skip("(")
            name, colon, rest = self.decode(self.start, self.end).partition(":")
            if self.token != ":" or rest:
                raise self.expected("a prefix name that ends in ':'")
            self.advance()
            self.skip("=")
            if self.token != "<":
                raise self.expected("a full IRI in '<' and '>'")
            iri = self.iri()
            if declared.setdefault(name, iri) != iri:
                raise self.error(f"the prefix '{name}{colon}' already stands for <{declared[name]}>")
            self.advance()
            self.skip(")")
        return declared

    def axiom(self, ontology: model.Ontology) -> int:
        production = self.open("X")
        self.only_checks = self.wanted is not None
        annotations = self.annotations()
        self.only_checks = False
        if self.wanted is not None and production[0] is AnnotationAssertion:
            return self.assertion_if_wanted(ontology, self.wanted)
        start = self.start
        axiom = self.fields(production)
        if self.foreign_kind:
            axiom = self.foreign_axiom(production[0].__name__, start)
        ontology.axioms.append(axiom)
        if annotations:
            add_annotations(ontology, axiom, annotations)
        return 0

    def assertion_if_wanted(self, ontology: model.Ontology, wanted: Collection[model.AnnotationProperty]) -> int:
        annotation_property = self.read("a")
        self.only_checks = annotation_property not in wanted
        subject = self.read("S")
        value = self.read("V")
        self.skip(")")
        self.depth -= 1
        if not self.only_checks:
            ontology.axioms.append(new_construct(AnnotationAssertion, 3, annotation_property, subject, value))
        self.only_checks = False
        return 0

    def foreign_axiom(self, keyword: str, start: int) -> Any:
        """The axiom whose fields begin at `start`, as text that needs no prefixes."""
        self.end = start
        self.advance()
        parts = [keyword, "("]
        depth = 1
        separate = False
        while depth:
            PyErr_CheckSignals()
            if self.token in "$?=":
                raise self.expected("')'")
            if separate and self.token != ")":
                parts.append(" ")
            if self.token == "w" and not self.decode(self.start, self.end).isdigit():
                production = self.meaning("w")
                if production is not None and production[1] == "X":
                    raise self.expected("')'")
                parts.append(self.decode(self.start, self.end))
                self.advance()
                if self.token != "(":
                    raise self.expected("'('")
            if self.token in "^@" and parts[-1] == " ":
                parts.pop()
            parts.append(f"<{self.iri()}>" if self.token in "<:" else self.decode(self.start, self.end))
            depth += (self.token == "(") - (self.token == ")")
            separate = self.token not in "(^"
            self.advance()
        axiom = ForeignAxiom(self.foreign_kind, "".join(parts))
        self.foreign_kind = ""
        self.depth = 0
        return axiom

    def annotations(self) -> tuple[model.Annotation, ...]:
        if not self.at_keyword(b"Annotation"):
            return ()
        found = []
        while self.at_keyword(b"Annotation"):
            self.open("A")
            nested = self.annotations()
            annotation_property = self.read("a")
            value = self.read("V")
            if not self.only_checks:
                found.append(new_construct(model.Annotation, 3, annotation_property, value, nested))
            self.skip(")")
            self.depth -= 1
        return new_operands(found)  # type: ignore[no-any-return]

    def read(self, sort: str) -> Any:
        """Whatever of this sort comes next."""
        if sort == "N":
            return self.cardinality()
        if (self.token in "<:" and sort not in "XELTK") or (self.token == "_" and sort in "ISVJ"):
            name = self.meaning(sort)
            self.advance()
            return model.FacetRestriction(name.iri, self.read("L")) if sort == "F" else name
        if self.token == '"' and sort in "LVK":
            return self.literal()
        production = self.open(sort)
        if sort in "EJK":
            name = self.read(production[2][0])
            self.skip(")")
            self.depth -= 1
            return name if sort == "E" else model.Variable(name.iri)
        return self.fields(production)

    def open(self, sort: str) -> Production:
        """Moves past a keyword of this sort and its parenthesis."""
        production: Production | None = self.meaning("w") if self.token == "w" else None
        if production is not None:
            found = production[1]
            if found == sort or (found == "P" and sort == "Q") or (found == "v" and sort in "JK"):
                self.descend()
                return production
        raise self.expected(SORTS[str(sort)])

    def descend(self) -> int:
        # The axiom itself is level 0.
        if self.depth > NESTING_LIMIT:
            raise limits.past_limit(limits.TOO_DEEP, *self.where())
        self.depth += 1
        self.advance()
        return self.skip("(")  # type: ignore[no-any-return]

    def fields(self, production: Production) -> Any:
        """Reads up to and past the closing parenthesis, and builds the construct."""
        construct = production[0]
        shape = production[2]
        count = len(shape) // 2
        first = self.field(shape[0], shape[1])
        second = self.field(shape[2], shape[3]) if count > 1 else None
        third = self.field(shape[4], shape[5]) if count > 2 else None
        if construct is DataSomeValuesFrom or construct is DataAllValuesFrom:
            # What was read as a datatype is a second property if more follows.
            while self.token != ")" and isinstance(second, model.Datatype):
                second = self.read("R")
                self.foreign_kind = f"n-ary {construct.__name__}"
        elif construct is ObjectPropertyChain and not first:
            self.foreign_kind = "empty ObjectPropertyChain"
        self.skip(")")
        self.depth -= 1
        return new_construct(construct, count, first, second, third)

    def field(self, sort: str, mark: str) -> Any:
        if mark == " ":
            return self.read(sort)
        if mark == "?":
            if self.token != ")":
                return self.read(sort)
            return vocabulary.THING if sort == "C" else vocabulary.LITERAL
        if mark in "BH":
            return self.atoms(b"Body" if mark == "B" else b"Head")
        if mark == "(":
            self.skip("(")
        operands = [self.read(sort)] if mark == "+" else []
        while self.token != ")":
            operands.append(self.read(sort))
            if not len(operands) & 1023:
                PyErr_CheckSignals()
        if mark == "(":
            self.advance()
        return new_operands(operands)

    def atoms(self, keyword: bytes) -> Any:
        if not self.at_keyword(keyword):
            raise self.expected(repr(keyword.decode()))
        self.advance()
        # An atom stands at the level of an axiom.
        self.depth -= 1
        atoms = self.field("T", "(")
        self.depth += 1
        return atoms

    def meaning(self, sort: str) -> Any:
        """What the current name or keyword stands for."""
        if sort == "c":
            # Declarations and uses share a table.
            sort = "C"
        index = cython.address(self.seen[ord(sort)][string_view(self.text + self.start, self.end - self.start)])
        if not index[0]:
            self.meanings.append(self.first_meaning(sort))
            index[0] = len(self.meanings) - 1
        return self.meanings[index[0]]

    def first_meaning(self, sort: str) -> Any:
        if sort == "w":
            return PRODUCTIONS.get(self.decode(self.start, self.end))
        if self.token != "_":
            named = new_construct(NAMED[str(sort)], 1, self.iri(), None, None)
        elif self.end > self.start + 2:
            named = model.AnonymousIndividual(self.decode(self.start + 2, self.end))
        else:
            raise self.expected("a node ID such as _:x")
        return self.interned.setdefault(named, named)

    def iri(self) -> str:
        """The IRI that the current name spells. A relative one stays as it is, as in OWL API."""
        if self.token == "<":
            iri: str = self.decode(self.start + 1, self.end - 1)
            for character in iri:
                if character < " " or character == "<":
                    raise self.error(f"expected '>' to close this IRI, found {character!r}")
            return iri
        prefix, _, local = self.decode(self.start, self.end).partition(":")
        if prefix not in self.prefixes:
            raise self.error(f"the prefix '{prefix}:' is not declared; expected Prefix({prefix}:=<...>) at the top")
        return self.prefixes[prefix] + local  # type: ignore[no-any-return]

    def literal(self) -> Any:
        text = "" if self.only_checks else self.decode(self.start + 1, self.end - 1)
        if "\\" in text:
            # Only \\ and \" are escapes. Any other backslash stands for itself, as in OWL API.
            text = "\\".join([part.replace('\\"', '"') for part in text.split("\\\\")])
        datatype, language = STRING, ""
        self.advance()
        if self.token == "@":
            language = self.decode(self.start + 1, self.end)
            if not language:
                raise self.expected("a language tag such as @en")
            self.advance()
        elif self.token == "^":
            self.advance()
            datatype = self.read("t")
            if datatype is not STRING and datatype in TAGGED:
                text, datatype, language = split_tag(text)
        if self.only_checks:
            return None
        if language:
            datatype, language = vocabulary.PLAIN_LITERAL, intern(language.lower())
        return new_construct(Literal, 3, text, datatype, language)

    def cardinality(self) -> int:
        digits = self.decode(self.start, self.end)
        if not (digits.isascii() and digits.isdigit()):
            raise self.expected(SORTS["N"])
        number = limits.cardinality_of(digits, self.where)
        self.advance()
        return number

    def where(self) -> tuple[str, int, int]:
        return self.place(self.start)  # type: ignore[no-any-return]
