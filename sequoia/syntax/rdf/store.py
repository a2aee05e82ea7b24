# cython: annotation_typing=False, infer_types=True
"""The triples of a document as numbers, so that only those that are needed become Python objects."""

from __future__ import annotations

from sys import intern

from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.libcpp.string_view import string_view
from cython.cimports.sequoia.syntax.functional.allocation import new_construct
from cython.cimports.sequoia.syntax.rdf.store import Mark, Row, Value
from cython.cimports.sequoia.syntax.spellings import decoded, view_of_bytes

from sequoia import model
from sequoia.model import vocabulary
from sequoia.model.vocabulary import OWL, RDF
from sequoia.syntax.literals import make_literal
from sequoia.syntax.rdf.references import resolve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from sequoia.syntax.rdf.graph import Triple

# The .pxd makes these C variables, which saves a look-up on each use.
Literal = model.Literal
PLAIN_LITERAL = vocabulary.PLAIN_LITERAL
STRING = vocabulary.STRING


class Store:
    """A node is a number from 1, and a literal one below 0. A datatype or a language of 0 is none."""

    nodes: Any
    languages: Any
    texts: Any
    rows: Any
    values: Any
    marks: Any

    def __init__(self) -> None:
        # No document can spell this.
        self.node(view_of_bytes(b"\xff"))
        self.languages.number(view_of_bytes(b""))
        self.rdf_type, self.rdf_nil = self.named(RDF + "type"), self.named(RDF + "nil")
        self.rdf_first, self.rdf_rest = self.named(RDF + "first"), self.named(RDF + "rest")
        self.made_up = self.left_out = 0
        self.spelt: list[Any] = []
        self.tags = [""]
        # An empty xml:lang gives an rdf:langString with no language.
        self.datatypes = {STRING.iri: STRING, vocabulary.LANG_STRING.iri: STRING}

    def node(self, spelling: Any) -> int:
        return self.nodes.number(spelling)  # type: ignore[no-any-return]

    def named(self, iri: str) -> int:
        spelling = iri.encode()
        return self.node(view_of_bytes(spelling))

    def blank(self) -> int:
        """A new node. No label in a document has a blank in it."""
        self.made_up += 1
        return self.named(f"_:genid- {self.made_up}")

    def resolved(self, base: bytes, reference: Any) -> int:
        """The node for an IRI that may be relative. `base` has no fragment."""
        if reference.substr(0, 5) == view_of_bytes(b"http:") or reference.substr(0, 6) == view_of_bytes(b"https:"):
            return self.node(reference)
        if reference.substr(0, 1) == view_of_bytes(b"#"):
            whole = base + reference.data()[: reference.size()]
            return self.node(view_of_bytes(whole))
        return self.named(resolve(base.decode(), decoded(reference)))

    def language(self, tag: Any) -> int:
        number: int = self.languages.number(tag)
        if number == len(self.tags):
            self.tags.append(intern(decoded(tag).lower()))
        return number

    def literal(self, text: Any, datatype: int, language: int) -> int:
        if self.values.size() >= 2**31 - 1:
            raise MemoryError
        self.values.push_back(Value(self.texts.keep(text).data(), text.size(), datatype, language))
        return -self.values.size()  # type: ignore[no-any-return]

    def add(self, subject: int, predicate: int, value: int) -> int:
        self.rows.push_back(Row(subject, predicate, value))
        return 0

    def add_all(self, triples: Iterable[Triple]) -> None:
        for subject, predicate, value in triples:
            if isinstance(value, str):
                number = self.named(value)
            else:
                text, tag = value.lexical_form.encode(), value.language.encode()
                datatype, language = self.named(value.datatype.iri), self.language(view_of_bytes(tag))
                number = self.literal(view_of_bytes(text), datatype, language)
            self.add(self.named(subject), self.named(predicate), number)

    def find(self, iri: str) -> int:
        spelling = iri.encode()
        return self.nodes.find(view_of_bytes(spelling))  # type: ignore[no-any-return]

    def spelling(self, node: int) -> str:
        """All triples share one copy."""
        if node >= len(self.spelt):
            self.spelt += [None] * (self.nodes.size() - len(self.spelt))
        if self.spelt[node] is None:
            self.spelt[node] = decoded(self.nodes.at(node))
        return self.spelt[node]  # type: ignore[no-any-return]

    def term(self, number: int) -> Any:
        if number > 0:
            return self.spelling(number)
        value = self.values[-number - 1]
        text = decoded(string_view(value.text, value.size))
        if value.language:
            return new_construct(Literal, 3, text, PLAIN_LITERAL, self.tags[value.language])
        if not value.datatype:
            return new_construct(Literal, 3, text, STRING, "")
        iri = self.spelling(value.datatype)
        return make_literal(text, self.datatypes.get(iri) or self.datatypes.setdefault(iri, model.Datatype(iri)))

    def malformed_iri(self) -> str | None:
        """The first in a triple that holds a control character, '<' or '>'."""
        self.marks.assign(self.nodes.size(), 0)
        for node in range(self.nodes.size()):
            for byte in self.nodes.at(node):
                self.marks[node] |= 0 <= byte < ord(" ") or byte == ord("<") or byte == ord(">")
        for row in self.rows:
            value = row.value if row.value > 0 else self.values[-row.value - 1].datatype
            if self.marks[row.subject] or self.marks[value] or self.marks[row.predicate]:
                return self.spelling(
                    row.subject if self.marks[row.subject] else value if self.marks[value] else row.predicate
                )
        return None

    def first_with(self, openings: tuple[str, ...]) -> str | None:
        """The first IRI that starts with one of these."""
        for node in range(1, self.nodes.size()):
            if self.spelling(node).startswith(openings):
                return self.spelling(node)
        return None

    def vocabulary(self) -> tuple[list[str], list[str]]:
        """The predicates and the types."""
        self.marks.assign(self.nodes.size(), 0)
        for row in self.rows:
            self.marks[row.predicate] |= 1
            if row.predicate == self.rdf_type and row.value > 0:
                self.marks[row.value] |= 2
        predicates, types = [], []
        for node in range(self.nodes.size()):
            if self.marks[node] & 1:
                predicates.append(self.spelling(node))
            if self.marks[node] & 2:
                types.append(self.spelling(node))
        return predicates, types

    def instances(self, rdf_type: str) -> set[str]:
        node, found = self.find(rdf_type), set()
        if node > 0:
            for row in self.rows:
                if row.value == node and row.predicate == self.rdf_type:
                    found.add(self.spelling(row.subject))
        return found

    def triples(
        self, remarks: Iterable[str] = (), unwanted: Iterable[str] = (), building: Iterable[str] = ()
    ) -> list[Triple]:
        """All, but for the annotations that `remarks.py` describes. Their statements and nodes count in `left_out`."""
        self.marks.assign(self.nodes.size(), 0)
        self.left_out = 0
        if remarks:
            self.mark(remarks, Mark.REMARK)
            self.mark(unwanted, Mark.UNWANTED)
            self.mark(building, Mark.BUILDS)
            source, target = self.find(OWL + "annotatedSource"), self.find(OWL + "annotatedTarget")
            self.mark_nodes(source, self.find(OWL + "annotatedProperty"), target, self.find(OWL + "Axiom"))
        else:
            source = -1
        triples = []
        for row in self.rows:
            if self.is_left_out(row):
                self.left_out += row.predicate == source or self.marks[row.predicate] & Mark.REMARK != 0
            else:
                triples.append((self.spelling(row.subject), self.spelling(row.predicate), self.term(row.value)))
                PyErr_CheckSignals()
        return triples

    def mark(self, iris: Iterable[str], mark: int) -> int:
        for iri in iris:
            node = self.find(iri)
            if node > 0:
                self.marks[node] |= mark
        return 0

    def mark_nodes(self, source: int, annotated: int, target: int, axiom: int) -> int:
        marks = self.marks.data()
        for node in range(self.nodes.size()):
            if self.nodes.at(node).substr(0, 2) == view_of_bytes(b"_:"):
                marks[node] |= Mark.BLANK
        for row in self.rows:
            is_typed = row.predicate == self.rdf_type and row.value > 0
            if marks[row.value if is_typed else row.predicate] & Mark.BUILDS:
                marks[row.subject] |= Mark.BUILT
        for row in self.rows:
            if row.value > 0:
                marks[row.value] |= Mark.INVOLVED
            if row.predicate == annotated:
                part = Mark.PROPERTY
                if row.value > 0 and marks[row.value] & Mark.UNWANTED:
                    marks[row.subject] |= Mark.OF_UNWANTED
            elif row.predicate == source or row.predicate == target:
                part = Mark.SOURCE if row.predicate == source else Mark.TARGET
                if not self.is_plain(row.value) or (part == Mark.SOURCE and row.value < 0):
                    marks[row.subject] |= Mark.NEEDED
            else:
                is_remark = marks[row.predicate] & Mark.REMARK and self.is_plain(row.value)
                part = 0 if is_remark or (row.predicate == self.rdf_type and row.value == axiom) else Mark.INVOLVED
            marks[row.subject] |= Mark.INVOLVED if marks[row.subject] & part else part
        return 0

    def is_plain(self, term: int) -> bool:
        return term < 0 or not self.marks[term] & (Mark.BLANK | Mark.BUILT)

    def is_left_out(self, row: Any) -> bool:
        marks = self.marks[row.subject]
        if marks & (Mark.BLANK | Mark.REIFIES | Mark.INVOLVED) == Mark.BLANK | Mark.REIFIES:
            is_idle = marks & (Mark.OF_UNWANTED | Mark.NEEDED) == Mark.OF_UNWANTED
            return bool(is_idle or self.marks[row.predicate] & Mark.REMARK)
        is_unwanted = self.marks[row.predicate] & Mark.UNWANTED != 0
        return bool(is_unwanted and self.is_plain(row.subject) and self.is_plain(row.value))
