"""The built-ins for strings (SWRL, §8.4)."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from sequoia.datatypes.builtins.numbers import UndefinedError, finite, half_up, number_of
from sequoia.datatypes.builtins.regex import Regex, regex
from sequoia.datatypes.builtins.relations import MANY, BuiltIn, Function, Generator
from sequoia.datatypes.datatype_map import literal_of
from sequoia.datatypes.numerals import write_decimal
from sequoia.datatypes.spaces import ANY_URI, DOUBLE, FLOAT, TAGGED_STRING, Value, space_of
from sequoia.errors import DatatypeError, LimitError

MAX_LENGTH = 1_000_000


def text_of(value: Any) -> str:
    if type(value) is str:
        return value
    if space_of(value) not in (TAGGED_STRING, ANY_URI):
        raise UndefinedError
    return str(value[1])


def joined(pieces: Iterable[str]) -> str:
    kept, length = [], 0
    for piece in pieces:
        length += len(piece)
        if length > MAX_LENGTH:
            raise LimitError(f"a built-in of a rule makes a string of more than {MAX_LENGTH:,} characters")
        kept.append(piece)
    return "".join(kept)


def _on_texts(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *values: function(*map(text_of, values))


def _cast(value: Value) -> str:
    """XPath's cast to a string."""
    if space_of(value) in (FLOAT, DOUBLE):
        number = number_of(value)
        if number == 0:
            return "-0" if math.copysign(1, number) < 0 else "0"
        if 1e-6 <= abs(number) < 1e6:
            return write_decimal(*finite(value).as_integer_ratio())
    return value if type(value) is str else literal_of(value).lexical_form


def _substring(value: Value, start: Value, length: Value | None = None) -> str:
    def position(value: Value) -> Any:
        number = number_of(value)
        return number if type(number) is float and not math.isfinite(number) else half_up(number)

    text, first = text_of(value), position(start)
    count = math.inf if length is None else position(length)
    # A huge integer cannot be added to a float, and beside INF or NaN it makes no difference.
    floats = [each for each in (first, count) if type(each) is float]
    end = math.inf if length is None else sum(floats or (first, count))
    if not first < end:
        return ""
    start_index, end_index = (int(min(max(each - 1, 0), len(text))) for each in (first, end))
    return text[start_index:end_index]


def _translate(text: str, old: str, new: str) -> str:
    return text.translate({ord(old[n]): new[n : n + 1] for n in reversed(range(len(old)))})


def _separator(pattern: str, flags: str) -> Regex:
    compiled = regex(pattern, flags)
    if any(compiled.matches("")):
        raise UndefinedError
    return compiled


def _tokenize(text: str, pattern: str, flags: str = "") -> Iterator[str]:
    start = 0
    for match in _separator(pattern, flags).matches(text):
        yield text[start : match[0]]
        start = match[1]
    if text:
        yield text[start:]


def _template(replacement: str, groups: int) -> Iterator[str | int]:
    """Texts, and the numbers of groups."""
    for plain, escaped, digits in re.findall(r"([^\\$]+)|\\([\\$])|\$([0-9]+)|.", replacement):
        if not (plain or escaped or digits):
            raise DatatypeError(f'in the replacement "{replacement[:200]}" of a built-in, $ and \\ must be escaped')
        if digits:
            # The longest number that is a group's.
            size = max(n for n in range(1, min(len(digits), 9) + 1) if n == 1 or int(digits[:n]) <= groups)
            yield from (int(digits[:size]), digits[size:])
        else:
            yield plain or escaped


def replace(text: str, pattern: str, replacement: str, flags: str = "") -> str:
    compiled = _separator(pattern, flags)
    template = list(_template(replacement, compiled.groups))

    def pieces() -> Iterator[str]:
        start = 0
        for count, match in enumerate(compiled.matches(text)):
            if count * len(template) > 2 * MAX_LENGTH:
                raise LimitError(f"a built-in of a rule replaces text with more than {2 * MAX_LENGTH:,} pieces")
            yield text[start : match[0]]
            for part in template:
                yield part if isinstance(part, str) else text[match.get(2 * part, 0) : match.get(2 * part + 1, 0)]
            start = match[1]
        yield text[start:]

    return joined(pieces())


def _test(function: Callable[[str, str], bool]) -> BuiltIn:
    return BuiltIn(_on_texts(function), 2)


def _function(function: Callable[..., Value], least: int, most: int | None = None) -> BuiltIn:
    return Function(_on_texts(function), least, most)


BUILT_INS = {
    "stringEqualIgnoreCase": _test(lambda first, second: first.casefold() == second.casefold()),
    "stringConcat": Function(lambda *values: joined(map(_cast, values)), 2, MANY),
    "substring": Function(_substring, 3, 4),
    "stringLength": _function(len, 2),
    "normalizeSpace": _function(lambda text: re.sub("[ \t\n\r]+", " ", text).strip(" "), 2),
    "upperCase": _function(lambda text: joined([text.upper()]), 2),
    "lowerCase": _function(lambda text: joined([text.lower()]), 2),
    "translate": _function(_translate, 4),
    "contains": _test(operator.contains),
    "containsIgnoreCase": _test(lambda text, part: part.casefold() in text.casefold()),
    "startsWith": _test(str.startswith),
    "endsWith": _test(str.endswith),
    "substringBefore": _function(lambda text, part: text[: max(text.find(part), 0)], 3),
    "substringAfter": _function(lambda text, part: text.partition(part)[2] if part else text, 3),
    "matches": BuiltIn(_on_texts(lambda text, pattern, flags="": any(regex(pattern, flags).matches(text))), 2, 3),
    "replace": _function(replace, 4, 5),
    "tokenize": Generator(_on_texts(_tokenize), 3, 4),
}
