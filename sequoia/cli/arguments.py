"""Describes commands as data, and reads the command line by that description.

Importing argparse takes as long as classifying a small ontology, so a plain, well-formed call is read here.
Anything else goes to `usage`, which builds an argparse parser from the same description.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence

    from sequoia.cli.run import Answer, Options, Run


_UNITS = {"K": 2**10, "M": 2**20, "G": 2**30, "T": 2**40}


class Option:
    """A flag if it has neither `value` nor `choices`. `convert` raises ValueError to refuse a value."""

    def __init__(
        self,
        *spellings: str,
        summary: str,
        value: str = "",
        choices: Sequence[str] = (),
        default: str | None = None,
        convert: Callable[[str], object] = str,
        repeats: bool = False,
    ) -> None:
        self.spellings = spellings
        self.name = spellings[-1].removeprefix("--")
        self.summary = summary
        self.value = value
        self.choices = choices
        self.convert = convert
        self.repeats = repeats
        self.is_flag = not (value or choices)
        self.default: object = [] if repeats else False if self.is_flag else default


class Command:
    """`operands` maps the name of each positional argument to its help. The last may be `optional`.

    Each of `examples` is what follows the command's name in a call. The first is also in the overview.
    `annotations` says which it uses: all, labels, shown labels (only in the formats that have them), or none.
    """

    def __init__(
        self,
        summary: str,
        answer: Callable[[Run], Answer],
        operands: Mapping[str, str],
        options: Sequence[Option],
        examples: Sequence[str],
        optional: str = "",
        annotations: str = "all",
    ) -> None:
        self.summary = summary
        self.answer = answer
        self.operands = operands
        self.options = options
        self.examples = examples
        self.optional = optional
        self.annotations = annotations


def seconds(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = 0
    if not 0 < number < float("inf"):
        raise ValueError(f"expected a positive number of seconds, found {text!r}")
    return number


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ValueError(f"expected a positive whole number, found {text!r}")
    return int(text)


def memory_size(text: str) -> int:
    """Bytes, from such as 500M, 1.5G or 4GiB."""
    spelling = text.upper().removesuffix("B").removesuffix("I")
    try:
        size = int(float(spelling[:-1]) * _UNITS[spelling[-1]])
    except (ValueError, LookupError, OverflowError):
        size = 0
    if size <= 0:
        raise ValueError(f"expected a size with a unit, such as 500M or 4G, found {text!r}")
    return size


def parse_plain(words: Sequence[str], command: Command) -> Options | None:
    """The operands and options by name; None if the call takes argparse."""
    by_spelling = {spelling: option for option in command.options for spelling in option.spellings}
    found: Options = {option.name: option.default for option in command.options}
    operands = []
    rest = iter(words)
    for word in rest:
        option = by_spelling.get(word)
        if option is None:
            if _looks_like_option(word):
                return None
            operands.append(word)
        elif option.is_flag:
            found[option.name] = True
        else:
            text = next(rest, None)
            if text is None or _looks_like_option(text) or (option.choices and text not in option.choices):
                return None
            try:
                value = option.convert(text)
            except ValueError:
                return None
            found[option.name] = [*found[option.name], value] if option.repeats else value
    if len(operands) != len(command.operands):
        return None
    return found | dict(zip(command.operands, operands, strict=True))


def _looks_like_option(word: str) -> bool:
    return word.startswith("-") and word != "-"
