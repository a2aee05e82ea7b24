"""The limits on input, all well above real use. Past one, a reader raises LimitError."""

from __future__ import annotations

from sequoia.errors import LimitError, ReadError
from sequoia.model import fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# Later stages recurse over expressions, so readers bound the depth, where the place is known.
NESTING_LIMIT = fields.NESTING_LIMIT
TOO_DEEP = fields.TOO_DEEP
CARDINALITY_LIMIT = fields.CARDINALITY_LIMIT
TRIPLE_TERM = "OWL 2 has no meaning for the triple terms of RDF 1.2"
# RDF/XML may nest two elements for each member of a list.
ELEMENT_NESTING_LIMIT = 10_000
JSON_NESTING_LIMIT = 800
# For remote JSON-LD contexts that name each other, and for the JSON of each.
CONTEXT_NESTING_LIMIT = 40
TERM_LIMIT = 100_000
# In bytes, for a document that is unpacked or downloaded.
SIZE_LIMIT = 2**31
# Unpacking and XML entities may each add GROWTH_ALLOWANCE bytes, or else grow a document by their factor.
GROWTH_ALLOWANCE = 2**26
UNPACKING_FACTOR = 200
ENTITY_FACTOR = 20
ENTITY_NESTING_LIMIT = 40
# In RDF, expressions that share blank nodes may unfold to this many nodes, and this many for each in the graph.
SHARING_ALLOWANCE = 200_000
SHARING_FACTOR = 20
DOCUMENT_LIMIT = 10_000


def past_limit(reason: str, source: str, line: int = 0, column: int = 0) -> LimitError:
    """The error, with its place written as for a ReadError."""
    return LimitError(str(ReadError(reason, source, line, column)))


def cardinality_of(digits: str, where: Callable[[], tuple[str, int, int]]) -> int:
    """`where` gives the source, line and column for an error."""
    if not (digits.isascii() and digits.isdigit()):
        raise ReadError(f"expected a non-negative integer as the cardinality, found {digits[:80]!r}", *where())
    digits = digits.lstrip("0") or "0"
    if len(digits) > 10 or int(digits) > CARDINALITY_LIMIT:
        raise past_limit(f"the cardinality is greater than {CARDINALITY_LIMIT}", *where())
    return int(digits)
