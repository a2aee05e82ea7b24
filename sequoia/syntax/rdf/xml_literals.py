"""The XML literals of RDF/XML. Few documents have any, and they need the prefixes that an XmlScanner does not keep."""

from __future__ import annotations

import pyexpat as expat
from contextlib import suppress

from sequoia.model.vocabulary import RDF

_PARSE_TYPE = RDF + "parseType"
_IN_ATTRIBUTE = str.maketrans({"&": "&amp;", "<": "&lt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"})
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;", "\r": "&#13;"})


def xml_literals(prepared: bytes) -> dict[int, str]:
    """The content of each element with rdf:parseType="Literal", by the number that an XmlScanner gives its tag."""
    collector = _Collector()
    parser = expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = collector.start, collector.end
    parser.CharacterDataHandler = collector.text
    # The scanner comes to the same fault, and reports it.
    with suppress(expat.ExpatError):
        parser.Parse(prepared, True)
    return collector.literals


class _Collector:
    """`_depth` counts the open elements from that of the literal, whose tag has the number `_owner`."""

    def __init__(self) -> None:
        self.literals: dict[int, str] = {}
        self._scopes: list[dict[str, str]] = [{}]
        self._parts: list[str] = []
        self._count = self._owner = self._depth = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._count += 1
        scope = self._scopes[-1]
        if self._depth:
            # Each outermost element declares the namespaces around it.
            attributes |= {key: iri for key, iri in scope.items() if self._depth == 1 and key not in attributes}
            written = "".join([f' {key}="{value.translate(_IN_ATTRIBUTE)}"' for key, value in attributes.items()])
            self._parts.append(f"<{name}{written}>")
            self._depth += 1
        elif attributes:
            if declared := {key: iri for key, iri in attributes.items() if key.partition(":")[0] == "xmlns"}:
                scope = scope | declared
            for key, value in attributes.items():
                prefix, _, local = key.rpartition(":")
                iri = scope.get(f"xmlns:{prefix}", "") + local
                if value == "Literal" and iri in ("parseType", _PARSE_TYPE):
                    self._owner, self._depth = self._count, 1
        self._scopes.append(scope)

    def end(self, name: str) -> None:
        self._count += 1
        self._scopes.pop()
        if self._depth > 1:
            self._parts.append(f"</{name}>")
        elif self._depth:
            self.literals[self._owner] = "".join(self._parts)
            self._parts.clear()
        self._depth -= self._depth > 0

    def text(self, text: str) -> None:
        if self._depth:
            self._parts.append(text.translate(_IN_TEXT))
