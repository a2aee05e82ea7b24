# cython: annotation_typing=False, infer_types=True
"""Parses RDF/XML (RDF 1.1 XML Syntax, §7) into a Store.

Like OWL API, it reads an ID that is no XML name, and `about`, `ID`, `resource` and `parseType` with no namespace.
"""

from __future__ import annotations

import cython
from cython.cimports.sequoia.syntax.rdf.rdf_xml import Frame, Name, State, Word
from cython.cimports.sequoia.syntax.spellings import decoded, view_of_bytes
from cython.cimports.sequoia.syntax.xml_scanner import XmlScanner

from sequoia.errors import ReadError
from sequoia.model.vocabulary import RDF
from sequoia.syntax import limits
from sequoia.syntax.rdf.references import resolve
from sequoia.syntax.xml_text import XML, offset_of_tag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

ELEMENT_NESTING_LIMIT = limits.ELEMENT_NESTING_LIMIT

_BARE = {"ID": Word.ID, "about": Word.ABOUT, "resource": Word.RESOURCE, "parseType": Word.PARSE_TYPE}
_ELEMENTS = {
    RDF + "ID": Word.ID,
    RDF + "about": Word.ABOUT,
    RDF + "resource": Word.RESOURCE,
    RDF + "parseType": Word.PARSE_TYPE,
    RDF + "nodeID": Word.NODE_ID,
    RDF + "datatype": Word.DATATYPE,
    RDF + "bagID": Word.BAG_ID,
    RDF + "RDF": Word.ROOT,
    RDF + "Description": Word.DESCRIPTION,
    RDF + "li": Word.ITEM,
    RDF + "aboutEach": Word.WITHDRAWN,
    RDF + "aboutEachPrefix": Word.WITHDRAWN,
}
_ATTRIBUTES = {
    **_ELEMENTS,
    **_BARE,
    RDF + "Description": Word.ORDINARY,
    RDF + "type": Word.TYPE,
    XML + "lang": Word.LANGUAGE,
    XML + "base": Word.BASE,
    # From RDF 1.2.
    RDF + "annotation": Word.REIFIER,
    RDF + "annotationNodeID": Word.REIFIER,
    RDF + "version": Word.IGNORED,
    "http://www.w3.org/2005/11/itsversion": Word.IGNORED,
    "http://www.w3.org/2005/11/itsdir": Word.IGNORED,
}


def parse_rdf_xml(
    prepared: bytes, source: str, base: str, store: Any, progress: Callable[[int, int], None] | None
) -> None:
    """Takes the result of `prepare_xml`."""
    _Parser(prepared, source, base, store, progress).document()


class _Parser(XmlScanner):  # type: ignore[misc]
    """`stack` has a frame for the document and for each open element, whose state says what it may hold.

    For the tag at hand, `given` has the index of each attribute of the syntax, plus 1, and `properties` has the index
    and the predicate of each other one.
    """

    def __init__(
        self, data: bytes, source: str, base: str, store: Any, progress: Callable[[int, int], None] | None
    ) -> None:
        XmlScanner.__init__(self, data, source, progress)
        self.store = store
        self.bases = [base.partition("#")[0].encode()]
        self.xml_literals: dict[int, str] | None = None
        self.depth = self.inside_literal = 0

    def document(self) -> int:
        self.stack.push_back(Frame(State.NODES, 0, 0, 0, 0, 0, 0, 0, 0, 0))
        while self.advance():
            self.check()
            try:
                if self.tags.is_start():
                    self.start()
                else:
                    self.end()
            except ReadError:
                # Malformed XML is the likelier cause, even if it shows only later.
                while self.advance():
                    self.check()
                raise
        return 0

    def check(self) -> int:
        if not self.tags.is_start():
            self.depth -= 1
            return 0
        self.depth += 1
        if self.depth > ELEMENT_NESTING_LIMIT:
            reason = f"XML elements are nested more than {ELEMENT_NESTING_LIMIT:,} deep"
            raise limits.past_limit(reason, self.source, self.line())
        for index in range(self.tags.attribute_count()):
            if self.name(self.tags.key(index)).as_attribute == Word.PARSE_TYPE:
                found = decoded(self.tags.value(index))
                if found not in ("Collection", "Resource", "Literal"):
                    reason = f"expected Collection, Resource or Literal as rdf:parseType, found {found!r}"
                    raise ReadError(reason, self.source, self.line())
        return 0

    def name(self, spelling: Any) -> Any:
        number = self.spellings.number(spelling)
        if number == cython.cast(cython.int, self.names.size()):
            namespace, _, local = decoded(spelling).rpartition(" ")
            iri, other = namespace + local, Word.ORDINARY if namespace else Word.UNQUALIFIED
            is_reserved = namespace == XML or (not namespace and local.startswith("xml"))
            as_attribute = _ATTRIBUTES.get(iri, Word.IGNORED if is_reserved else other)
            name = Name(self.store.named(iri), as_attribute, _ELEMENTS.get(iri, other))
            self.names.push_back(name)
        return self.names[number]

    def start(self) -> int:
        frame = self.stack.back()
        if frame.state == State.XML_LITERAL:
            self.inside_literal += 1
            return 0
        if frame.state == State.VALUE and not frame.value and not self.is_blank(self.tags.text_before()):
            raise self.malformed("Unexpected node, a text value is already present")
        self.no_text()
        name = self.name(self.tags.name())
        if name.as_element == Word.UNQUALIFIED:
            raise self.malformed("XML namespaces are required in RDF/XML")
        frame = Frame(State.NODES, frame.base, frame.language, 0, 0, 0, 0, 0, 0, 0)
        self.read_attributes(cython.address(frame))
        if self.stack.back().state == State.PROPERTIES:
            self.property_element(cython.address(frame), name)
        elif self.stack.size() > 1 or name.as_element != Word.ROOT:
            self.node_element(cython.address(frame), name)
        self.stack.push_back(frame)
        return 0

    def read_attributes(self, frame: Any) -> int:
        self.properties.clear()
        for index in range(Word.ORDINARY):
            self.given[index] = 0
        for index in range(self.tags.attribute_count()):
            name = self.name(self.tags.key(index))
            if name.as_attribute < Word.ORDINARY:
                self.given[cython.cast(cython.int, name.as_attribute)] = index + 1
            elif name.as_attribute == Word.ORDINARY:
                self.properties.push_back(index)
                self.properties.push_back(name.node)
            elif name.as_attribute == Word.UNQUALIFIED:
                raise self.malformed("XML namespaces are required in RDF/XML")
            elif name.as_attribute != Word.IGNORED:
                raise self.malformed(f"{self.store.spelling(name.node)} is not a valid attribute")
        if self.has(Word.BAG_ID) and not _is_name(decoded(self.value(Word.BAG_ID))):
            raise self.malformed(f"{decoded(self.value(Word.BAG_ID))} is not a valid rdf:bagID value")
        if self.has(Word.LANGUAGE):
            frame.language = self.store.language(self.value(Word.LANGUAGE))
        if self.has(Word.BASE):
            base = resolve(self.bases[frame.base].decode(), decoded(self.value(Word.BASE)))
            frame.base = len(self.bases)
            self.bases.append(base.partition("#")[0].encode())
        return 0

    def node_element(self, frame: Any, name: Any) -> int:
        if name.as_element not in (Word.ORDINARY, Word.DESCRIPTION):
            raise self.malformed(f"Invalid node element tag name: {self.store.spelling(name.node)}")
        if self.stack.back().state == State.VALUE and self.stack.back().value:
            raise self.malformed("Unexpected node, another node is already present")
        if self.has(Word.ID) + self.has(Word.NODE_ID) + self.has(Word.ABOUT) > 1:
            first = "ID" if self.has(Word.ID) else "nodeID"
            second = "about" if self.has(Word.ABOUT) else "nodeID"
            raise self.malformed(f"Not both rdf:{first} and rdf:{second} could be set at the same time")
        if self.has(Word.ABOUT):
            frame.subject = self.iri(frame, Word.ABOUT)
        else:
            frame.subject = self.by_id(frame) if self.has(Word.ID) else self.blank()
        frame.state = State.PROPERTIES
        if name.as_element == Word.ORDINARY:
            self.store.add(frame.subject, self.store.rdf_type, name.node)
        return self.describe(frame, frame.subject)

    def property_element(self, frame: Any, name: Any) -> int:
        parent: Any = cython.address(self.stack.back())
        frame.subject, frame.predicate = parent.subject, name.node
        if name.as_element == Word.ITEM:
            parent.count += 1
            frame.predicate = self.store.named(f"{RDF}_{parent.count}")
        elif name.as_element != Word.ORDINARY:
            raise self.malformed(f"Invalid property element tag name: {self.store.spelling(name.node)}")
        if self.has(Word.REIFIER):
            raise ReadError(f"{limits.TRIPLE_TERM}; one is the value of <{RDF}reifies>", self.source)
        if self.has(Word.ID):
            frame.statement = self.by_id(frame)
        if self.has(Word.PARSE_TYPE):
            return self.parsed_property(frame, decoded(self.value(Word.PARSE_TYPE)))
        frame.state = State.VALUE
        if self.has(Word.DATATYPE):
            frame.datatype = self.iri(frame, Word.DATATYPE)
        if self.has(Word.RESOURCE) and self.has(Word.NODE_ID):
            raise self.malformed("Not both rdf:resource and rdf:nodeID could be set at the same time")
        if self.has(Word.RESOURCE) or self.has(Word.NODE_ID) or self.has(Word.TYPE) or not self.properties.empty():
            frame.value = self.iri(frame, Word.RESOURCE) if self.has(Word.RESOURCE) else self.blank()
            self.describe(frame, frame.value)
        return 0

    def parsed_property(self, frame: Any, parse_type: str) -> int:
        if parse_type == "Collection":
            frame.state, frame.value = State.COLLECTION, self.store.rdf_nil
        elif parse_type == "Resource":
            frame.value = self.store.blank()
            self.state(frame)
            frame.state, frame.subject = State.PROPERTIES, frame.value
        else:
            if self.xml_literals is None:
                from sequoia.syntax.rdf.xml_literals import xml_literals

                self.xml_literals = xml_literals(self.data)
            # It is missing only from XML that is about to be refused.
            text = self.xml_literals.pop(self.count, "").encode()
            frame.state = State.XML_LITERAL
            frame.value = self.store.literal(view_of_bytes(text), self.store.named(RDF + "XMLLiteral"), 0)
        return 0

    def describe(self, frame: Any, node: int) -> int:
        """Adds what the attributes say of the node."""
        if self.has(Word.TYPE):
            self.store.add(node, self.store.rdf_type, self.iri(frame, Word.TYPE))
        for index in range(0, self.properties.size(), 2):
            value = self.store.literal(self.tags.value(self.properties[index]), 0, frame.language)
            self.store.add(node, self.properties[index + 1], value)
        return 0

    def end(self) -> int:
        if self.inside_literal:
            self.inside_literal -= 1
            return 0
        frame = self.stack.back()
        self.stack.pop_back()
        if frame.state == State.VALUE and not frame.value:
            language = 0 if frame.datatype else frame.language
            frame.value = self.store.literal(self.tags.text_before(), frame.datatype, language)
        elif frame.state != State.XML_LITERAL:
            self.no_text()
        if frame.last_cell:
            self.store.add(frame.last_cell, self.store.rdf_rest, self.store.rdf_nil)
        parent: Any = cython.address(self.stack.back())
        if frame.state not in (State.NODES, State.PROPERTIES):
            self.state(cython.address(frame))
        elif parent.state == State.VALUE:
            parent.value = frame.subject
        elif parent.state == State.COLLECTION:
            cell = self.store.blank()
            if parent.last_cell:
                self.store.add(parent.last_cell, self.store.rdf_rest, cell)
            else:
                parent.value = cell
            parent.last_cell = cell
            self.store.add(cell, self.store.rdf_first, frame.subject)
        return 0

    def state(self, frame: Any) -> int:
        """Adds the triple of a property element, and reifies it if that has an ID."""
        self.store.add(frame.subject, frame.predicate, frame.value)
        if frame.statement:
            self.store.add(frame.statement, self.store.named(RDF + "object"), frame.value)
            self.store.add(frame.statement, self.store.named(RDF + "predicate"), frame.predicate)
            self.store.add(frame.statement, self.store.named(RDF + "subject"), frame.subject)
            self.store.add(frame.statement, self.store.rdf_type, self.store.named(RDF + "Statement"))
        return 0

    def is_blank(self, text: Any) -> bool:
        for byte in text:  # noqa: SIM110
            if byte not in b" \t\r\n":
                return False
        return True

    def no_text(self) -> int:
        if not self.is_blank(self.tags.text_before()):
            raise self.malformed(f"Unexpected text event: '{decoded(self.tags.text_before())}'")
        return 0

    def has(self, word: int) -> int:
        return self.given[word] != 0  # type: ignore[no-any-return]

    def value(self, word: int) -> Any:
        return self.tags.value(self.given[word] - 1)

    def iri(self, frame: Any, word: int) -> int:
        return self.store.resolved(self.bases[frame.base], self.value(word))  # type: ignore[no-any-return]

    def by_id(self, frame: Any) -> int:
        reference = f"#{decoded(self.value(Word.ID))}".encode()
        return self.store.resolved(self.bases[frame.base], view_of_bytes(reference))  # type: ignore[no-any-return]

    def blank(self) -> int:
        """The node that rdf:nodeID names, or else a new one."""
        if not self.has(Word.NODE_ID):
            return self.store.blank()  # type: ignore[no-any-return]
        label = decoded(self.value(Word.NODE_ID))
        label = label if _is_name(label) else f"id-{label.encode().hex()}"
        return self.store.named("_:" + label)  # type: ignore[no-any-return]

    def line(self) -> int:
        return self.data.count(b"\n", 0, offset_of_tag(self.data, self.count)) + 1  # type: ignore[no-any-return]

    def malformed(self, reason: str) -> ReadError:
        return ReadError(f"malformed RDF/XML: {' '.join(reason.split())[:200]}", self.source, self.line())


def _is_name(text: str) -> bool:
    return text.replace("-", "0").replace(".", "0").isidentifier()
