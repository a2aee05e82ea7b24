"""Reads an ontology with all that it imports."""

from __future__ import annotations

import gc
import os

from sequoia.model import Ontology
from sequoia.syntax.document import Document, PackedError, read_file
from sequoia.syntax.limits import past_limit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from sequoia.syntax.document import Progress, Wanted
    from sequoia.syntax.imports.finder import Finder


def load(path: str | os.PathLike[str], *, lenient: bool = False, offline: bool = False) -> Ontology:
    """The ontology in a file of any syntax, merged with its imports. Raises ReadError, with the place, on failure.

    If `lenient`, a missing import is only a warning. If `offline`, no import is downloaded.
    """
    source = os.fspath(path)
    ontology = read_document(read_file(source), source, lenient=lenient, offline=offline)
    for message in ontology.warnings:
        import warnings

        warnings.warn(message, stacklevel=2)
    return ontology


def read_document(
    data: bytes,
    source: str = "",
    *,
    lenient: bool = False,
    offline: bool = False,
    scope: Ontology | None = None,
    wanted: Wanted = None,
    progress: Progress = None,
) -> Ontology:
    """As `load`, for the bytes of the file `source`. The entities of `scope` count as declared.

    Warnings are left in the result, whose `imports` keeps only those that are missing. Given `wanted`, a reader may
    leave out the annotations on axioms, and the annotation assertions of other properties. It still checks them.
    """
    # Reading makes many objects and no garbage, and each collection would walk them all.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return _Loading(source, offline, wanted, progress).ontology(data, lenient, scope)
    except RecursionError:
        raise past_limit("expressions are nested too deeply for Python's recursion limit", source) from None
    finally:
        if was_collecting:
            gc.enable()


class _Loading:
    """Most documents refer to no other, and are spared the modules that find one."""

    def __init__(self, source: str, offline: bool, wanted: Wanted, progress: Progress) -> None:
        self._source = source
        self._wanted = wanted
        self._progress = progress
        self._location = source or "unnamed"
        self._offline = offline or os.environ.get("SEQUOIA_OFFLINE", "") not in ("", "0")
        self._finder: Finder | None = None

    def finder(self) -> Finder:
        if self._finder is None:
            from sequoia.syntax.imports.finder import Finder

            self._finder = Finder(self._location, self._offline, self._wanted, self._progress)
        return self._finder

    def _context(self, iri: str, location: str) -> tuple[str, str, bytes]:
        return self.finder().context(iri, location)

    def ontology(self, data: bytes, lenient: bool, scope: Ontology | None) -> Ontology:
        try:
            document = Document(data, self._source, self._location, self._context, self._wanted, self._progress)
        except PackedError as packed:
            data, document = packed.data, None
        document = document or self.finder().unpack(data, self._source, self._location)
        if isinstance(document.content, Ontology) and not document.content.imports:
            ontology = document.content
        else:
            from sequoia.syntax.imports.merging import merge

            documents, missing = [document], []
            if document.content.imports:
                from sequoia.syntax.imports.closure import Closure

                closure = Closure(document, self.finder(), lenient)
                documents, missing = closure.documents, closure.missing
            ontology = merge(documents, scope)
            ontology.imports = missing
        ontology.warnings += dict.fromkeys(self._finder.warnings if self._finder else ())
        return ontology
