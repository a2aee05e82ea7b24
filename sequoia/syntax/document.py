"""One document in any syntax, read as far as is possible without its imports."""

from __future__ import annotations

import os
from codecs import utf_8_decode

from sequoia.errors import ReadError
from sequoia.model import Ontology
from sequoia.syntax.functional.reader import read_functional

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection
    from typing import BinaryIO

    from sequoia.model import AnnotationProperty
    from sequoia.syntax.bad_bytes import BadBytes
    from sequoia.syntax.manchester.reader import ManchesterDocument
    from sequoia.syntax.rdf.graph import Graph
    from sequoia.syntax.rdf.json_ld import Contexts

    # The properties whose annotation assertions are needed, or None if all annotations are.
    Wanted = Collection[AnnotationProperty] | None
    # Is told how many bytes of a document have been read, and of how many.
    Progress = Callable[[int, int], None] | None

_STEP = 2**20
# So much text fits the processor's cache.
_CACHED = 2**13


class PackedError(ReadError):
    """The file is a zip archive, from which a document has yet to be chosen."""

    data: bytes


class Document:
    """`source` names it in messages. `location` is its path or its web address.

    For RDF and Manchester syntax `content` is no ontology yet, because it depends on declarations in other documents.
    `contexts` finds the remote contexts of JSON-LD.
    """

    def __init__(
        self, data: bytes, source: str, location: str, contexts: Contexts, wanted: Wanted, progress: Progress
    ) -> None:
        self.source = source
        self.location = location
        self._wanted = wanted
        self._progress = progress
        self._bad_bytes: BadBytes | None = None
        self._contexts = contexts
        self.content = self._read(data)
        if self._bad_bytes:
            self._bad_bytes.refuse_in([self.content.iri, self.content.version_iri, *self.content.imports])
            if isinstance(self.content, Ontology):
                self._bad_bytes.clear(self.content)

    def finished(self, ontology: Ontology) -> Ontology:
        """Takes the ontology that was made of `content`."""
        if self._bad_bytes and ontology is not self.content:
            self._bad_bytes.clear(ontology)
        return ontology

    def base(self) -> str:
        if is_web_address(self.location):
            return self.location
        path = os.path.abspath(self.location)
        # Importing pathlib would take longer than reading a small file.
        if path.startswith("/") and path.isascii() and all(each.isalnum() or each in "/._-" for each in path):
            return "file://" + path
        from pathlib import Path

        return Path(path).as_uri()

    def _read(self, data: bytes) -> Ontology | Graph | ManchesterDocument:
        """Imports only the reader that is needed."""
        if _is_plainly_functional(data) and b"\r" not in data and _is_utf_8(data):
            return self._parse_functional(data)
        from sequoia.syntax import detection
        from sequoia.syntax.decoding import decode, unpacked

        data = unpacked(data, self.source)
        if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            packed = PackedError("this is a zip archive inside another; unpack it", self.source)
            packed.data = data
            raise packed
        data = decode(data, self.source)
        syntax = detection.syntax_of(data, self.source)
        if _is_utf_8(data):
            return self._parse(data, syntax)
        from sequoia.syntax.bad_bytes import BadBytes

        self._bad_bytes = BadBytes(data, self.source)
        # A bad byte is an error in some parts of an annotation.
        self._wanted = None
        try:
            return self._parse(self._bad_bytes.marked, syntax)
        except ReadError as error:
            raise self._bad_bytes.blame(error) from None

    def _parse(self, data: bytes, syntax: int) -> Ontology | Graph | ManchesterDocument:
        from sequoia.syntax import detection

        if syntax == detection.JSON:
            return self._parse_json(data)
        if syntax == detection.XML:
            from sequoia.syntax.xml_text import prepare_xml

            data = prepare_xml(data, self.source)
            syntax = detection.xml_syntax_of(data, self.source)
        if syntax == detection.FUNCTIONAL:
            return self._parse_functional(data)
        if syntax == detection.MANCHESTER:
            from sequoia.syntax.manchester.reader import ManchesterDocument

            return ManchesterDocument(data, self.source)
        if syntax == detection.OBO:
            from sequoia.syntax.obo.reader import read_obo

            return read_obo(data, self.source, self._wanted, self._progress)
        if syntax == detection.OWL_XML:
            from sequoia.syntax.owl_xml.reader import read_owl_xml

            return read_owl_xml(data, self.source, self.base(), self._wanted, self._progress)
        from sequoia.syntax.rdf.reader import read_rdf_xml, read_turtle

        read = read_turtle if syntax == detection.TURTLE else read_rdf_xml
        return read(data, self.source, self.base(), self._wanted, self._progress)

    def _parse_functional(self, data: bytes) -> Ontology:
        try:
            return read_functional(data, self.source, self._wanted, self._progress)
        except ReadError as error:
            is_on_last_line = error.line > data.rstrip().count(b"\n")
            if error.reason.endswith(("end of the text", "this string")) or (
                is_on_last_line and data.rstrip()[-1:] != b")"
            ):
                reason = f"{error.reason}; the file may be cut off"
                raise ReadError(reason, self.source, error.line, error.column) from None
            raise

    def _parse_json(self, data: bytes) -> Ontology | Graph:
        from sequoia.syntax.json_text import Json

        document = Json(data, self.source)
        if isinstance(document.value, dict) and "graphs" in document.value:
            from sequoia.syntax.obo.graphs import read_obo_graphs

            return read_obo_graphs(document.value, self.source)
        from sequoia.syntax.rdf.json_ld import read_json_ld

        return read_json_ld(document, data, self.location, self.base(), self._contexts)


def _is_utf_8(data: bytes) -> bool:
    """In steps, because the whole text could take four times the memory."""
    at = len(data) if data.isascii() else 0
    view = memoryview(data)
    try:
        while at < len(data):
            at += utf_8_decode(view[at : at + _CACHED], "strict", at + _CACHED >= len(data))[1]
    except UnicodeDecodeError:
        return False
    return True


def is_web_address(location: str) -> bool:
    return location[:8].lower().startswith(("http://", "https://"))


def read_file(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return read_stream(file, os.fstat(file.fileno()).st_size)
    except OSError as error:
        raise ReadError(error.strerror or str(error), path) from error


def read_stream(file: BinaryIO, size: int = 0) -> bytes:
    """Reads in steps what has no known size, because one long read of a pipe or a device would hold off a time-out."""
    chunks = [file.read(size)] if size else []
    # A short read is the end. A terminal would wait for more if it were asked again.
    while len(chunk := file.read(_STEP)) == _STEP:
        chunks.append(chunk)
    if chunk:
        chunks.append(chunk)
    return b"".join(chunks)


def _is_plainly_functional(data: bytes) -> bool:
    """Spares the usual documents the imports for decoding and detection, which would slow every start."""
    for line in data[:8192].splitlines():
        opening = line.lstrip()
        if opening and not opening.startswith(b"#"):
            return opening.startswith((b"Prefix(", b"Ontology("))
    return False
