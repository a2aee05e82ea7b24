"""SPARQL's operators on terms (§17.2, §17.3), and the order of ORDER BY (§15.1)."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from decimal import Context, Decimal, localcontext
from functools import lru_cache
from typing import Any

from sequoia.datatypes import spaces, value_of
from sequoia.datatypes.families import dates, durations
from sequoia.model import Datatype, Literal
from sequoia.model.vocabulary import STRING, XSD
from sequoia.services.sparql.terms import Term, meaning, spelling
from sequoia.syntax.literals import make_literal

INTEGER, DECIMAL, FLOAT, DOUBLE = NUMBERS = [Datatype(XSD + name) for name in ("integer", "decimal", "float", "double")]
BOOLEAN, DATE_TIME = Datatype(XSD + "boolean"), Datatype(XSD + "dateTime")
FALSE, TRUE = TRUTH = make_literal("false", BOOLEAN), make_literal("true", BOOLEAN)
Number = int | Decimal | float

_ORDERS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_TIMES = {
    spaces.LOCAL_TIME: "datetime",
    spaces.ZONED_TIME: "datetime",
    spaces.LOCAL_CLOCK: "time",
    spaces.ZONED_CLOCK: "time",
}
_STRINGS = {XSD + name for name in ("string", "normalizedString", "token", "language", "Name", "NCName", "NMTOKEN")}
_EXACT, _QUOTIENTS = Context(prec=1000), Context(prec=28)


class ExpressionError(Exception):
    """SPARQL's type error: the expression has no value for this solution."""


@lru_cache(4096)
def typed(term: Term) -> tuple[str, Any]:
    """The family of values that the term can be compared with, and its value. The family is empty if there is none."""
    if not isinstance(term, Literal) or meaning(term) is term:
        return "", term
    if term.language:
        return "text", (term.lexical_form, term.language)
    if term.datatype.iri in _STRINGS:
        return "string", term.lexical_form
    value: Any = value_of(term)
    space = spaces.space_of(value)
    # A time without a zone counts as one in UTC.
    if space in _TIMES:
        return _TIMES[space], value[1]
    if space in spaces.PERIODS:
        return space, dates.minute_of(space, *dates.period_of(value))
    if space in spaces.DURATIONS:
        return "duration", tuple(durations.ends(*durations.months_and_seconds(value)))
    if space == spaces.BOOLEAN:
        return "boolean", bool(value[1])
    if term.datatype in (FLOAT, DOUBLE):
        return "number", float(term.lexical_form)
    if space in (spaces.INTEGER, spaces.DECIMAL) and term.datatype.iri.startswith(XSD):
        return "number", Decimal(term.lexical_form) if term.datatype == DECIMAL else value
    return "", term


def number(term: Term) -> Number:
    family, value = typed(term)
    if family != "number":
        raise ExpressionError
    found: Number = value
    return found


def number_type(term: Any) -> Datatype:
    return INTEGER if type(number(term)) is int else term.datatype


def numeral(value: Number, datatype: Datatype) -> Literal:
    if datatype == INTEGER:
        text = f"{Decimal(int(value)):f}"
    elif datatype == DECIMAL:
        text = f"{_EXACT.normalize(Decimal(str(value) if isinstance(value, float) else value) or Decimal(0)):f}"
        text += "" if "." in text else ".0"
    else:
        text = repr(float(value)).replace("inf", "INF").replace("nan", "NaN")
    return make_literal(text, datatype)


def arithmetic(symbol: str, left: Term, right: Term) -> Literal:
    datatype = max(number_type(left), number_type(right), DECIMAL if symbol == "/" else INTEGER, key=NUMBERS.index)
    convert: Callable[[Number], Any] = int if datatype == INTEGER else Decimal if datatype == DECIMAL else float
    try:
        a, b = convert(number(left)), convert(number(right))
        if symbol == "/" and b == 0 and isinstance(b, float):
            return numeral(a * math.copysign(math.inf, b), datatype)
        with localcontext(_QUOTIENTS if symbol == "/" else _EXACT):
            return numeral(_ARITHMETIC[symbol](a, b), datatype)
    except ArithmeticError:
        raise ExpressionError from None


def compare(symbol: str, left: Term, right: Term) -> bool:
    (family, a), (other, b) = typed(left), typed(right)
    if family == other == "number" and float in (type(a), type(b)):
        a, b = float(Decimal(a)), float(Decimal(b))
    if symbol in _ORDERS:
        if family != other or family in ("", "text"):
            raise ExpressionError
        return bool(_ORDERS[symbol](a, b))
    if family and other:
        equal = family == other and a == b
    else:
        equal = meaning(left) == meaning(right)
        # Two literals whose values are not known may yet be equal.
        if not equal and isinstance(left, Literal) and isinstance(right, Literal):
            raise ExpressionError
    return bool(equal) == (symbol == "=")


def is_true(term: Term) -> bool:
    """The effective boolean value."""
    family, value = typed(term)
    if family in ("boolean", "number", "string", "text"):
        return bool(value[0] if family == "text" else value) and value == value
    if isinstance(term, Literal) and term.datatype in (BOOLEAN, STRING, *NUMBERS):
        return False
    raise ExpressionError


def order(term: Term | None) -> tuple[Any, ...]:
    family, value = ("", None) if term is None else typed(term)
    return ("3", family, value) if family and value == value else (spelling(term)[0], "", spelling(term))
