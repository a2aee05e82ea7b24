"""The functions on terms (§17.4, §17.5) that rdflib lacks or gets wrong. It computes the others."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from sequoia.datatypes.builtins.numbers import UndefinedError
from sequoia.datatypes.builtins.regex import regex
from sequoia.datatypes.builtins.strings import replace
from sequoia.errors import DatatypeError, UnsupportedError
from sequoia.model import AnonymousIndividual, Datatype, Literal
from sequoia.model.vocabulary import LANG_STRING, STRING
from sequoia.services.sparql.algebra.operators import (
    BOOLEAN,
    DATE_TIME,
    DECIMAL,
    INTEGER,
    NUMBERS,
    TRUTH,
    ExpressionError,
    is_true,
    number,
    number_type,
    numeral,
    typed,
)
from sequoia.services.sparql.terms import Term
from sequoia.syntax.literals import make_literal

CASTS = {datatype.iri: datatype for datatype in (STRING, BOOLEAN, DATE_TIME, *NUMBERS)}

# A choice of plain words, which Python matches alike, and much faster.
_WORDS = re.compile(r"(?:\^?[A-Za-z0-9 _:/#-]*\$?(?:\||\Z))+")


def cast(datatype: Datatype, term: Term) -> Literal:
    family, value = typed(term)
    if datatype == STRING:
        return text_of(term)
    if family == "string" or (datatype == DATE_TIME and family == "datetime"):
        term = make_literal(text_of(term).lexical_form.strip(), datatype)
        family, value = typed(term)
        if family and datatype == DATE_TIME:
            return term
    if family not in ("number", "boolean") or datatype == DATE_TIME:
        raise ExpressionError
    if datatype == BOOLEAN:
        return TRUTH[is_true(term)]
    if datatype in (INTEGER, DECIMAL) and isinstance(value, float) and not math.isfinite(value):
        raise ExpressionError
    return numeral(value, datatype)


def widened(term: Term) -> Term:
    """rdflib's functions take an xsd:string or an xsd:dateTime, but no type that is derived from one."""
    datatype = {"string": STRING, "datetime": DATE_TIME}.get(typed(term)[0])
    return make_literal(text_of(term).lexical_form, datatype) if datatype else term


def text_of(term: Term) -> Literal:
    if not isinstance(term, str | Literal):
        raise ExpressionError
    return make_literal(term if isinstance(term, str) else term.lexical_form)


def _string(term: Any, *families: str) -> str:
    if typed(term)[0] not in ("string", *families):
        raise ExpressionError
    text: str = term.lexical_form
    return text


def _concat(*terms: Any) -> Literal:
    text = "".join([_string(term, "text") for term in terms])
    languages = {term.language for term in terms}
    return make_literal(text, STRING, languages.pop() if len(languages) == 1 else "")


def _substring(term: Any, start: Term, length: Term | None = None) -> Literal:
    text, first = _string(term, "text"), _nearest(number(start)) - 1
    end = len(text) if length is None else first + _nearest(number(length))
    return make_literal(text[max(first, 0) : max(end, 0)], STRING, term.language)


def _with_pattern(function: Callable[..., Any], *terms: Term) -> Any:
    """Python's own matcher has another syntax, and can backtrack for hours past a time-out."""
    try:
        return function(_string(terms[0], "text"), *map(_string, terms[1:]))
    except UndefinedError:
        raise ExpressionError from None
    except DatatypeError as error:
        # To drop every solution instead would look like an answer.
        raise UnsupportedError(f"in a regular expression of the query, {error}") from None


def _matches(text: str, pattern: str, flags: str = "") -> bool:
    if flags in ("", "i") and _WORDS.fullmatch(pattern) and text.isascii():
        return re.search(pattern.replace("$", r"\Z"), text, re.IGNORECASE if flags else 0) is not None
    return any(regex(pattern, flags).matches(text))


def _replace(term: Any, *others: Term) -> Literal:
    return make_literal(_with_pattern(replace, term, *others), STRING, term.language)


def _typed_literal(text: Term, datatype: Term) -> Literal:
    if not isinstance(datatype, str):
        raise ExpressionError
    return make_literal(_string(text), Datatype(datatype))


def _datatype(term: Term) -> str:
    if not isinstance(term, Literal):
        raise ExpressionError
    return (LANG_STRING if term.language else term.datatype).iri


def _nearest(value: Any) -> int:
    return math.floor(Fraction(value) + Fraction(1, 2))


def _numeric(function: Callable[[Any], Any]) -> Callable[[Term], Term]:
    def apply(term: Term) -> Term:
        value = number(term)
        is_finite = not isinstance(value, float) or math.isfinite(value)
        return numeral(function(value) if is_finite or function is _magnitude else value, number_type(term))

    return apply


def _magnitude(value: Any) -> Any:
    return value.copy_abs() if isinstance(value, Decimal) else abs(value)


FUNCTIONS: dict[str, Callable[..., Term]] = {
    "STR": text_of,
    "STRDT": _typed_literal,
    "CONCAT": _concat,
    "SUBSTR": _substring,
    "REGEX": lambda *terms: TRUTH[_with_pattern(_matches, *terms)],
    "REPLACE": _replace,
    "sameTerm": lambda one, other: TRUTH[one == other],
    **dict.fromkeys(("isIRI", "isURI"), lambda term: TRUTH[isinstance(term, str)]),
    "isBLANK": lambda term: TRUTH[isinstance(term, AnonymousIndividual)],
    "isLITERAL": lambda term: TRUTH[isinstance(term, Literal)],
    "DATATYPE": _datatype,
    "isNUMERIC": lambda term: TRUTH[typed(term)[0] == "number"],
    "ABS": _numeric(_magnitude),
    "CEIL": _numeric(math.ceil),
    "FLOOR": _numeric(math.floor),
    "ROUND": _numeric(_nearest),
}
