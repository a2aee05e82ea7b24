"""Reads catalog-v001.xml, the OASIS XML catalog in which Protégé and ROBOT record where imports are."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit
from xml.parsers import expat

from sequoia.syntax.decoding import decode
from sequoia.syntax.document import is_web_address, read_file
from sequoia.syntax.xml_text import prepare_xml, xml_error

FILE_NAME = "catalog-v001.xml"
_DRIVE = re.compile(r"\\*([A-Za-z])[:|](\\.*)", re.DOTALL)


def _read_if_there(path: str) -> bytes | None:
    return read_file(path) if os.path.isfile(path) else None


class Catalog:
    """The entries of a folder's catalog and of those that it names. A catalog that is not there has none.

    Where one file gives a name several places, the first counts, and its use adds to `warnings`.
    """

    def __init__(self, folder: str, warnings: list[str], read: Callable[[str], bytes | None] = _read_if_there) -> None:
        self._warnings = warnings
        # For each name: the catalog that has it first, and the places that this gives.
        self._entries: dict[str, tuple[str, dict[str, None]]] = {}
        self._rewrites: dict[str, tuple[str, dict[str, None]]] = {}
        self._paths = [os.path.abspath(os.path.join(folder, FILE_NAME))]
        for path in self._paths:
            if (data := read(path)) is not None:
                self._read(data, path)

    def address(self, iri: str) -> str | None:
        """Where the document with this IRI is, as an absolute IRI."""
        if iri in self._entries:
            return self._first(iri, *self._entries[iri])
        start = max(filter(iri.startswith, self._rewrites), key=len, default=None)
        # An IRI must not climb out of the folder that the catalog offers.
        if start is None or ".." in unquote(iri[len(start) :]).replace("\\", "/").split("/"):
            return None
        return self._first(start, *self._rewrites[start]) + iri[len(start) :]

    def _first(self, name: str, catalog: str, places: dict[str, None]) -> str:
        first, *others = places
        if others:
            used, last = (local_path(place, catalog) or place for place in (first, others[-1]))
            self._warnings.append(
                f"{catalog}: <{name}> is listed more than once; took the first, {used}, where ROBOT takes {last}"
            )
        return first

    def _read(self, data: bytes, path: str) -> None:
        bases = [Path(path).as_uri()]

        def enter(table: dict[str, tuple[str, dict[str, None]]], name: str, target: str) -> None:
            catalog, places = table.setdefault(name, (path, {}))
            if catalog == path:
                places[resolve(bases[-1], _as_reference(target))] = None

        def start(tag: str, attributes: dict[str, str]) -> None:
            bases.append(resolve(bases[-1], attributes.get("xml:base", "")))
            match tag.rpartition(":")[2], attributes:
                case ("uri", {"name": name, "uri": target}) | ("system", {"systemId": name, "uri": target}):
                    enter(self._entries, name, target)
                case "rewriteURI", {"uriStartString": name, "rewritePrefix": target}:
                    enter(self._rewrites, name, target)
                case "nextCatalog", {"catalog": target}:
                    following = local_path(resolve(bases[-1], _as_reference(target)), path)
                    if following and os.path.realpath(following) not in self._paths:
                        self._paths.append(os.path.realpath(following))

        parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda _: bases.pop()
        try:
            parser.Parse(prepare_xml(decode(data, path), path), True)
        except expat.ExpatError as error:
            raise xml_error(error.code, path, error.lineno, error.offset) from None


def resolve(base: str, reference: str) -> str:
    """A reference that is too malformed to resolve stays as it is, and so leads nowhere."""
    try:
        return urljoin(base, reference)
    except ValueError:
        return reference


def local_path(address: str, home: str | None = None) -> str | None:
    """The path in a `file:` IRI. One that names another machine has none, unless it is on the Windows share of `home`.

    Windows would offer the user's credentials to any machine that a document names.
    """
    if not address.lower().startswith("file:"):
        return None
    try:
        parts = urlsplit(address)
    except ValueError:
        return None
    is_here = parts.netloc in ("", "localhost")
    if os.name != "nt":
        return unquote(parts.path, errors="surrogateescape") if is_here and not parts.path.startswith("//") else None
    path = unquote(parts.path).replace("/", "\\")
    if drive := _DRIVE.match(path if is_here else unquote(parts.netloc) + path):
        return f"{drive[1].upper()}:{drive[2]}"
    # Java leaves the host empty, and puts the server into the path.
    on_share = "\\\\" + (unquote(parts.netloc) + path).lstrip("\\")
    # The second is another if a drive letter stands for a share.
    homes = [os.path.abspath(home), os.path.realpath(home)] if home and not is_web_address(home) else []
    if (parts.netloc or path.startswith("\\\\")) and _share(on_share) in map(_share, homes):
        return on_share
    # With a question mark, a path would reach a share through the names of devices.
    return path if is_here and not path.startswith(("\\\\", "\\?")) else None


def _share(path: str) -> str:
    return os.path.normcase(os.path.splitdrive(path)[0])


def _as_reference(target: str) -> str:
    """Catalogs that were written on Windows may hold its paths."""
    target = target.replace("\\", "/")
    return f"file:///{target}" if re.match("[A-Za-z]:/", target) else target
