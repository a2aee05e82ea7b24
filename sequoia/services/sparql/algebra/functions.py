"""The functions on terms (§17.4, §17.5) that rdflib lacks or gets wrong. It computes the others."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from sequoia.errors import UnsupportedError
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

_FLAGS = {"i": re.IGNORECASE, "s": re.DOTALL, "m": re.MULTILINE, "x": 0, "q": 0}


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


def _pattern(pattern: Term, flags: Term | None) -> re.Pattern[str]:
    text, letters = _string(pattern), "" if flags is None else _string(flags)
    if "q" in letters:
        text = re.escape(text)
    elif "x" in letters:
        text = re.sub(r"(\\.|\[(?:\\.|[^]\\])*])|\s", lambda match: match[1] or "", text)
    try:
        return re.compile(text, sum(_FLAGS[letter] for letter in set(letters)))
    except KeyError:
        raise ExpressionError from None
    except re.error as error:
        # XPath has escapes that Python lacks, and to drop the solution for that would be wrong.
        if re.search(r"\\[pPiIcC]", text):
            raise UnsupportedError(f"the regular expression {text!r} is not supported: {error.msg}") from None
        raise ExpressionError from None


def _replace(term: Any, pattern: Term, replacement: Term, flags: Term | None = None) -> Literal:
    compiled, template = _pattern(pattern, flags), _string(replacement)
    if compiled.search(""):
        raise ExpressionError

    def fill(match: re.Match[str]) -> str:
        groups = dict(enumerate((match[0], *match.groups())))
        return re.sub(r"\\([\\$])|\$([0-9])", lambda part: part[1] or groups.get(int(part[2])) or "", template)

    return make_literal(compiled.sub(fill, _string(term, "text")), STRING, term.language)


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
    "REGEX": lambda term, pattern, flags=None: TRUTH[bool(_pattern(pattern, flags).search(_string(term, "text")))],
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
