"""Prepares XML, so that any parser reads it alike and safely."""

from __future__ import annotations

import pyexpat as expat

from sequoia.errors import ReadError
from sequoia.syntax.detection import past_comments

XML = "http://www.w3.org/XML/1998/namespace"
# These may stay, which spares a copy of the document.
_USUAL_DECLARATIONS = (b'<?xml version="1.0"?>', b'<?xml version="1.0" encoding="UTF-8"?>')
_CUT_OFF = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}


def prepare_xml(data: bytes, source: str) -> bytes:
    """The UTF-8 document with LF line ends, its entities expanded, and no DTD or unusual XML declaration.

    Lines keep their numbers. Nothing external is fetched.
    """
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if not data.startswith(_USUAL_DECLARATIONS):
        # People put blank lines and comments even before the declaration.
        at = past_comments(data, 0, instructions=False)
        if data.startswith(b"<?xml", at) and data[at + 5 : at + 6].isspace():
            data = _blank(data, data.find(b">", at) + 1)
    prolog = _Prolog(data, source)
    if prolog.has_doctype:
        data = _blank(data, prolog.length)
    if not prolog.entities:
        return data
    from sequoia.syntax.xml_entities import Entities

    return Entities(prolog.entities, data, source).expand_document()


def xml_error(code: int, source: str, line: int, offset: int) -> ReadError:
    """Takes what expat reports."""
    reason = expat.ErrorString(code)
    reason = "the file is cut off: it ends inside the XML" if code in _CUT_OFF else f"malformed XML: {reason}"
    return ReadError(reason, source, line, offset + 1)


def offset_of_tag(prepared: bytes, number: int) -> int:
    """Parses again up to the tag that an XmlScanner gave this number, since only an error needs its place."""
    parser = expat.ParserCreate("utf-8")
    numbers = iter(range(1, number + 1))

    def count(*_: object) -> None:
        if next(numbers) == number:
            raise _Stop(parser.CurrentByteIndex)

    parser.StartElementHandler = parser.EndElementHandler = count
    try:
        parser.Parse(prepared, True)
    except _Stop as stop:
        return int(stop.args[0])
    return len(prepared)


def _blank(data: bytes, length: int) -> bytes:
    """Drops the start of the document, but leaves what follows in its line and column."""
    column = length - data.rfind(b"\n", 0, length) - 1
    return b"\n" * data.count(b"\n", 0, length) + b" " * column + data[length:]


class _Stop(Exception):
    pass


class _Prolog:
    """What precedes the root element. An external entity has the value None."""

    def __init__(self, data: bytes, source: str) -> None:
        self.entities: dict[bytes, bytes | None] = {}
        self.has_doctype = False
        self.length = 0
        self._data = data
        self._source = source
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.EntityDeclHandler = self._entity
        parser.DefaultHandlerExpand = self._token
        parser.EndDoctypeDeclHandler = self._end_of_doctype
        parser.StartElementHandler = self._stop
        try:
            parser.Parse(data, True)
        except _Stop:
            pass
        except expat.ExpatError as error:
            raise xml_error(error.code, source, error.lineno, error.offset) from None

    def _entity(self, name: str, is_parameter: bool, value: str | None, *_: object) -> None:
        if not is_parameter:
            self.entities.setdefault(name.encode(), None if value is None else value.encode())

    def _token(self, text: str) -> None:
        """Refuses a default before expat reaches it, for expat recurses through its entities without a limit."""
        if text != "<!ATTLIST":
            return
        import re

        if found := re.compile(rb"[^>\"']*+(?=[\"'])").match(self._data, self._parser.CurrentByteIndex):
            words = re.sub(rb"\([^()]*+\)", b" CDATA ", found[0]).decode(errors="replace").split()
            words = words[:3] + [word for word in words[3:] if word not in ("NOTATION", "#FIXED")]
            # With fewer words it is malformed, and expat stops before the default.
            if len(words) > 3:
                reason = f"a default in the DTD is not applied; write the attribute {words[-2]} on each <{words[1]}>"
                raise ReadError(reason, self._source, self._parser.CurrentLineNumber + found[0].count(b"\n"))

    def _end_of_doctype(self) -> None:
        self.has_doctype = True
        self.length = self._parser.CurrentByteIndex + 1
        self._stop()

    def _stop(self, *_: object) -> None:
        raise _Stop
