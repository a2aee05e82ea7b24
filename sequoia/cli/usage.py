"""Help, usage errors and the rarer spellings of options, all through argparse."""

from __future__ import annotations

import argparse
from collections.abc import Mapping, Sequence
from typing import Any

from sequoia.cli.arguments import Command, Option
from sequoia.cli.exit_codes import EXIT_CODES


def _epilog(commands: Mapping[str, Command], most: int | None = None) -> str:
    calls = [f"  sequoia {name} {words}\n" for name, command in commands.items() for words in command.examples[:most]]
    return "".join(["examples:\n", *calls, "\n", EXIT_CODES])


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print("sequoia", version("sequoia-reasoner"))
        parser.exit()


def parse_in_full(
    words: Sequence[str], commands: Mapping[str, Command], tools: Mapping[str, str]
) -> tuple[Command, dict[str, Any]]:
    # Abbreviations stay off, or each new option would break somebody's script.
    style: dict[str, Any] = {"formatter_class": argparse.RawDescriptionHelpFormatter, "allow_abbrev": False}
    description = "An OWL 2 DL reasoner. 'sequoia COMMAND --help' lists a command's options."
    parser = argparse.ArgumentParser("sequoia", description=description, epilog=_epilog(commands, 1), **style)
    parser.add_argument("--version", action=_Version, nargs=0, default=argparse.SUPPRESS, help="show the version")
    choices = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND")
    for name, command in commands.items():
        subparser = choices.add_parser(
            name, help=command.summary, description=command.summary, epilog=_epilog({name: command}), **style
        )
        for operand, summary in command.operands.items():
            count = "?" if operand == command.optional else None
            subparser.add_argument(operand, nargs=count, metavar=operand.upper(), help=summary)
        add_options(subparser, command.options)
    for name, summary in tools.items():
        choices.add_parser(name, help=summary)
    options = vars(parser.parse_args(words))
    if options["command"] is None:
        parser.error(f"expected a command: {', '.join(commands)}")
    return commands[options.pop("command")], options


def add_options(parser: argparse.ArgumentParser, options: Sequence[Option]) -> None:
    for option in options:
        parser.add_argument(*option.spellings, dest=option.name, **_settings(option))


def _settings(option: Option) -> dict[str, Any]:
    if option.is_flag:
        return {"action": "store_true", "help": option.summary}

    def convert(text: str) -> object:
        try:
            return option.convert(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from error

    return {
        "action": "append" if option.repeats else "store",
        "type": convert,
        "choices": option.choices or None,
        "metavar": option.value or None,
        "default": option.default,
        "help": option.summary + (f" (default: {option.default})" if option.default else ""),
    }
