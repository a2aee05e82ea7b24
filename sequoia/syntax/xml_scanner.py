# cython: annotation_typing=False
"""Hands the compiled readers the tags of an XML document, with no Python object for any of them."""

from __future__ import annotations

from cython.cimports.cpython.exc import PyErr_CheckSignals
from cython.cimports.sequoia.syntax.spellings import view_of_bytes

from sequoia.syntax.xml_text import xml_error

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class XmlScanner:
    """`tags` is at the tag that has the number `count`. Start and end tags count alike, from 1."""

    tags: Any

    def __init__(self, prepared: bytes, source: str, progress: Callable[[int, int], None] | None) -> None:
        self.data = prepared
        self.source = source
        self.progress = progress
        self.reported = 0
        self.count = 0
        self.tags.open(view_of_bytes(prepared))

    def advance(self) -> bool:
        """False at the end of the document."""
        if not self.tags.advance():
            if self.tags.fault():
                raise xml_error(self.tags.fault(), self.source, self.tags.line(), self.tags.column())
            return False
        self.count += 1
        if self.tags.scanned() != self.reported:
            self.reported = self.tags.scanned()
            PyErr_CheckSignals()
            if self.progress is not None:
                self.progress(self.reported, len(self.data))
        return True
