"""Finds what a document refers to: in its archive, by a catalog, among the files beside it, or on the web."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from sequoia.errors import LimitError, ReadError, SequoiaError
from sequoia.syntax.decoding import decode
from sequoia.syntax.document import Document, PackedError, is_web_address, read_file
from sequoia.syntax.imports.catalog import FILE_NAME, Catalog, local_path
from sequoia.syntax.imports.copies import one_of
from sequoia.syntax.imports.neighbours import Neighbours, file_name, names_of, plain

if TYPE_CHECKING:
    from sequoia.syntax.document import Progress, Wanted
    from sequoia.syntax.imports.archive import Archive


class Finder:
    """`root` is the location of the document that was asked for. Each file is read once."""

    def __init__(self, root: str, offline: bool, wanted: Wanted, progress: Progress) -> None:
        self.warnings: list[str] = []
        self._root = root
        self._offline = offline
        self._wanted = wanted
        self._progress = progress
        self._read: dict[str, Document | SequoiaError] = {}
        self._catalogs: dict[str, Catalog] = {}
        self._neighbours: dict[str, Neighbours] = {}
        # By the location of each member.
        self._archives: dict[str, Archive] = {}

    def open(self, data: bytes, source: str, location: str) -> Document:
        try:
            return Document(data, source, location, self.context, self._wanted, self._progress)
        except PackedError as packed:
            return self.unpack(packed.data, source, location)

    def unpack(self, data: bytes, source: str, location: str) -> Document:
        from sequoia.syntax.imports.archive import Archive

        archive = Archive(data, source, location, self.warnings)

        def parse(text: bytes, name: str, place: str) -> Document:
            self._archives[place] = archive
            return Document(text, name, place, self.context, self._wanted, self._progress)

        return archive.root(parse)

    def remember(self, root: Document) -> None:
        self._read[os.path.realpath(self._root)] = root

    def find(self, iri: str, importer: Document, is_taken: Callable[[Document], bool]) -> Document:
        archive = self._archives.get(importer.location)
        if archive:
            address = archive.address(iri, importer.location)
            if found := archive.find(address or iri):
                return found
            iri = self._outside(address) or iri
        is_local = not is_web_address(importer.location)
        if listed := self._by_catalog(iri, importer.location):
            catalog, address = listed
            if found := self._at(address):
                return found
            raise ReadError(f"{catalog} leads to {local_path(address, self._root) or address}, which is no file")
        if is_local:
            found = None if is_web_address(iri) else self._at(iri)
            if found := found or self._beside(iri, self._folders(importer.location)[::-1], is_taken):
                return found
        try:
            if found := self._at(iri):
                return found
            raise ReadError("it is no web address")
        except ReadError as error:
            places = f"neither in {FILE_NAME} nor beside the ontology" if is_local else f"not in {FILE_NAME}"
            raise ReadError(f"it is {'not in the zip archive, ' * bool(archive)}{places}; {error}") from None

    def context(self, iri: str, location: str) -> tuple[str, str, bytes]:
        """The location, the base and the text of a JSON-LD context. It has no ontology IRI by which to find it."""
        if archive := self._archives.get(location):
            address = archive.address(iri, location)
            if (data := archive.text_at(address or iri)) is not None:
                return location, address or iri, decode(data, iri)
            iri = self._outside(address) or iri
        listed = self._by_catalog(iri, location)
        address = listed[1] if listed else iri
        path = local_path(address, self._root)
        if not (listed or path or is_web_address(location)):
            beside = [os.path.join(folder, file_name(iri)) for folder in self._folders(location)[::-1]]
            is_plain = os.path.basename(file_name(iri)) == file_name(iri)
            if is_plain and (path := next(filter(os.path.isfile, beside), None)):
                self.warnings.append(f"{path}: taken for the context <{iri}> by its file name")
        if path and os.path.isfile(path):
            return path, Path(os.path.abspath(path)).as_uri(), decode(read_file(path), path)
        if not is_web_address(address):
            raise ReadError(f"{path or address} is neither a file nor a web address")
        from sequoia.syntax.imports.web import fetch_context

        found, data = fetch_context(address, self._offline, self.warnings)
        return found, found, data

    def _outside(self, address: str | None) -> str | None:
        """The catalog of an archive may lead to the web, but to no other file."""
        if address and not is_web_address(address):
            raise ReadError(f"{FILE_NAME} leads to {local_path(address) or address}, which is not in the zip archive")
        return address

    def _folders(self, location: str) -> list[str]:
        """That of the root, and that of the importer or of its archive."""
        home = self._archives[location].location if location in self._archives else location
        homes = [self._root] if is_web_address(home) else [self._root, home]
        return list(dict.fromkeys(map(os.path.dirname, homes)))

    def _by_catalog(self, iri: str, location: str) -> tuple[str, str] | None:
        """The catalog, and the address that it gives."""
        if is_web_address(location) and iri.lower().startswith("file:"):
            raise ReadError("a document from the web cannot import a local file")
        for folder in self._folders(location):
            if folder not in self._catalogs:
                self._catalogs[folder] = Catalog(folder, self.warnings)
            if address := self._catalogs[folder].address(iri):
                return os.path.join(folder, FILE_NAME), address
        return None

    def _at(self, address: str) -> Document | None:
        if is_web_address(address):
            from sequoia.syntax.imports.web import fetch

            document = fetch(address, self._offline, self.warnings, self.open)
            known = self._read.setdefault(document.location, document)
            return known if isinstance(known, Document) else document
        path = local_path(address, self._root)
        return self._file(path) if path and os.path.isfile(path) else None

    def _file(self, path: str) -> Document:
        real = os.path.realpath(path)
        if real not in self._read:
            try:
                self._read[real] = self.open(read_file(path), path, path)
            except (ReadError, LimitError) as error:
                self._read[real] = error
        found = self._read[real]
        if isinstance(found, SequoiaError):
            raise found
        return found

    def _beside(self, iri: str, folders: list[str], is_taken: Callable[[Document], bool]) -> Document | None:
        """A file that calls itself by the IRI, or else one with the name in which the IRI ends."""
        for folder in folders:
            if folder not in self._neighbours:
                self._neighbours[folder] = Neighbours(folder)
        indexes = [self._neighbours[folder] for folder in folders]
        failure = None
        for index in indexes:
            namesakes, copies = index.namesakes(iri), dict[Document, None]()
            for path in dict.fromkeys([*namesakes, *index.mentioning(iri)]):
                try:
                    if not (copies and index.is_plainly_another(path, iri)) and plain(iri) in names_of(
                        self._file(path)
                    ):
                        copies[self._file(path)] = None
                except (ReadError, LimitError) as error:
                    # A neighbour that only mentions the IRI may be anything; a namesake is probably the import.
                    failure = failure or (error if path in namesakes else None)
            if copies:
                return one_of(list(copies), self.warnings)
        if failure:
            raise failure
        for index in indexes:
            documents = {self._file(path): os.path.basename(path).removesuffix(".gz") for path in index.namesakes(iri)}
            likely = [each for each, name in documents.items() if name == file_name(iri) or each.content.iri is None]
            if likely := [each for each in likely if not is_taken(each)]:
                document = one_of(likely, self.warnings)
                own_iri = document.content.iri
                doubt = f"its ontology IRI is <{own_iri}>" if own_iri else "it has no ontology IRI"
                self.warnings.append(f"{document.source}: taken for <{iri}> by its file name, though {doubt}")
                return document
        return None
