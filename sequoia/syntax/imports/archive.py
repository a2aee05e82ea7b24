"""A zip archive that holds an ontology with its imports. Nothing is written to disk."""

from __future__ import annotations

import io
import os
import posixpath
import struct
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote

from sequoia.errors import ReadError
from sequoia.syntax import detection
from sequoia.syntax.decoding import decode, unpacked, unpacking_limit
from sequoia.syntax.document import Document, PackedError, is_web_address
from sequoia.syntax.imports.catalog import FILE_NAME, Catalog, local_path, resolve
from sequoia.syntax.imports.copies import one_of
from sequoia.syntax.imports.neighbours import file_name, names_of, plain, stem
from sequoia.syntax.limits import DOCUMENT_LIMIT, past_limit

_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError, ValueError, OverflowError, RuntimeError)
# Other things than ontologies have these extensions too.
_SHARED_EXTENSIONS = (".xml", ".json", ".jsonld", ".zip")
_HEAD_BYTES = 2**13


class Archive:
    """A member is named as if the archive were a folder."""

    def __init__(self, data: bytes, source: str, location: str, warnings: list[str]) -> None:
        self.location = location
        self._source = source
        self._warnings = warnings
        self._folder = os.path.abspath(location)
        self._room = self._limit = unpacking_limit(len(data))
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE as error:
            raise ReadError(f"the zip archive is damaged or cut off: {error}", source) from None
        self._members: dict[str, zipfile.ZipInfo] = {}
        for member in self._zip.infolist():
            name = posixpath.normpath("/" + member.filename.replace("\\", "/")).lstrip("/")
            is_hidden = any(part.startswith(".") or part == "__MACOSX" for part in name.split("/"))
            if not (is_hidden or member.filename.endswith(("/", "\\"))) and name:
                if name in self._members:
                    raise ReadError(f"the zip archive holds {name} twice", source)
                self._members[name] = member
        if len(self._members) > DOCUMENT_LIMIT:
            raise past_limit(f"the zip archive holds more than {DOCUMENT_LIMIT:,} files", source)
        self._texts: dict[str, bytes] = {}
        self._catalogs: dict[str, Catalog] = {}
        self._documents: dict[str, Document] = {}
        self._by_iri: dict[str, list[Document]] = {}
        self._by_stem: dict[str, list[Document]] = {}
        self._chosen: dict[str, Document] = {}

    def root(self, parse: Callable[[bytes, str, str], Document]) -> Document:
        """Reads all the ontologies, and returns the one that imports the others."""
        for name in sorted(self._members):
            if posixpath.basename(name) != FILE_NAME and (document := self._document(name, parse)):
                self._documents[name] = document
                self._by_stem.setdefault(stem(posixpath.basename(name)), []).append(document)
                for iri in names_of(document):
                    self._by_iri.setdefault(iri, []).append(document)
        if not self._documents:
            raise ReadError("the zip archive holds no ontology", self._source)
        # Each of these is imported by none before it, so only the last can import all.
        reached: set[Document] = set()
        tops = [each for each in self._documents.values() if each not in reached and self._reach(each, reached)]
        reached = set()
        tops = [each for each in tops[::-1] if each not in reached and self._reach(each, reached)][::-1]
        if len({frozenset(names_of(each)) for each in tops}) > 1 or (tops[1:] and not names_of(tops[0])):
            own_stem = stem(stem(os.path.basename(self.location)))
            chosen = [each for each in tops if stem(posixpath.basename(each.location)) == own_stem]
            others = ", ".join([self._name(each.location) for each in tops if each not in chosen][:5])
            if not chosen:
                reason = f"the zip archive holds several ontologies, and none imports the others: {others}"
                raise ReadError(f"{reason}; unpack it and choose one", self._source)
            self._warnings.append(f"{chosen[0].source}: taken for its name; it does not import {others}")
            tops = chosen
        try:
            return one_of(tops, self._warnings)
        except ReadError as error:
            raise ReadError(f"cannot choose the ontology of the zip archive: {error}", self._source) from None

    def _reach(self, start: Document, reached: set[Document]) -> bool:
        """Adds what a document imports from the archive, with the other copies of that."""
        queue = [start]
        reached.add(start)
        for importer in queue:
            for written in importer.content.imports:
                iri = written if ":" in written else resolve(importer.base(), written)
                found = self._candidates(self.address(iri, importer.location) or iri)
                copies = [each for one in found for name in names_of(one) for each in self._by_iri[name]]
                fresh = [each for each in dict.fromkeys([*found, *copies]) if each not in reached]
                reached.update(fresh)
                queue += fresh
        return True

    def address(self, iri: str, importer: str) -> str | None:
        """Where a catalog in the importer's folder, or in one above it, puts the IRI."""
        folders = self._name(importer).split("/")
        for length in range(len(folders)):
            folder = os.path.join(self._folder, *folders[:length])
            if folder not in self._catalogs:
                self._catalogs[folder] = Catalog(folder, self._warnings, lambda path: self.text_at(Path(path).as_uri()))
            if address := self._catalogs[folder].address(iri):
                return address
        return None

    def find(self, iri: str) -> Document | None:
        """The member at this address, or else with this ontology IRI, or else with the name in which the IRI ends."""
        if iri not in self._chosen and (found := self._candidates(iri)):
            self._chosen[iri] = document = one_of(found, self._warnings)
            if plain(iri) not in self._by_iri and self._name_at(iri) is None:
                self._warnings.append(f"{document.source}: taken for <{iri}> by its file name")
        return self._chosen.get(iri)

    def _candidates(self, iri: str) -> list[Document]:
        if (name := self._name_at(iri)) is not None:
            return [self._documents[name]] if name in self._documents else []
        if plain(iri) in self._by_iri:
            return self._by_iri[plain(iri)]
        wanted = file_name(iri)
        namesakes = self._by_stem.get(stem(wanted), ())
        return [each for each in namesakes if not each.content.iri or each.location.endswith("/" + wanted)]

    def text_at(self, address: str) -> bytes | None:
        name = self._name_at(address)
        return self._text(name) if name is not None and name in self._members else None

    def _name(self, location: str) -> str:
        return location[len(self.location) + 1 :]

    def _name_at(self, address: str) -> str | None:
        if is_web_address(address) and address.startswith(self.location + "/"):
            return unquote(self._name(address))
        path = local_path(address, self.location) or ""
        is_inside = os.path.normcase(path).startswith(os.path.normcase(self._folder + os.sep))
        return path[len(self._folder) + 1 :].replace(os.sep, "/") if is_inside else None

    def _document(self, name: str, parse: Callable[[bytes, str, str], Document]) -> Document | None:
        """None for a file that is no ontology. A damaged ontology is an error, since it may be the main one."""
        source = f"{self._source}/{name}"
        is_named_as_one = stem(name) != name or len(self._members) == 1
        if not is_named_as_one:
            try:
                # Any list of settings would pass for OBO.
                if detection.syntax_of(decode(self._read(name, _HEAD_BYTES), source), source) == detection.OBO:
                    return None
                return parse(self._text(name), source, f"{self.location}/{name}")
            except ReadError:
                return None
        try:
            return parse(self._text(name), source, f"{self.location}/{name}")
        except (detection.NoOntologyError, PackedError):
            if name.lower().endswith(_SHARED_EXTENSIONS) and len(self._members) > 1:
                return None
            raise

    def _text(self, name: str) -> bytes:
        if name not in self._texts:
            data = unpacked(self._read(name, self._room + 1), f"{self._source}/{name}")
            self._room -= len(data)
            if self._room < 0:
                raise past_limit(f"the zip archive unpacks to more than {self._limit:,} bytes", self._source)
            self._texts[name] = data
        return self._texts[name]

    def _read(self, name: str, most: int) -> bytes:
        member = self._members[name]
        # The library bounds what one step unpacks only for these methods.
        if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ReadError(f"{name} is encrypted, or packed by another method than deflate; unpack it", self._source)
        data = io.BytesIO()
        try:
            with self._zip.open(member) as file:
                while data.tell() < most and data.write(file.read(min(most, 2**20))):
                    pass
        except _DAMAGE as error:
            raise ReadError(f"the zip archive is damaged, at {name}: {error}", self._source) from None
        return data.getvalue()
