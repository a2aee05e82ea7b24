"""A SPARQL query, typed or in a file."""

from __future__ import annotations

import logging
import sys
import warnings

from sequoia.cli.commands.conclusion import is_file
from sequoia.cli.formats import solutions
from sequoia.cli.messages import tell
from sequoia.cli.run import Answer, Run
from sequoia.errors import ReadError, UsageError
from sequoia.reasoner import solutions_of
from sequoia.syntax.document import read_file, read_stream


def answer(run: Run) -> Answer:
    operand, name = run.options["query"], run.options["format"]
    # Every query has a brace. What has none and is one word is a file, even if it is missing.
    is_typed = not is_file(operand) and ("{" in operand or len(operand.split()) != 1)
    source = "QUERY" if is_typed else "<stdin>" if operand == "-" else operand
    text = operand if is_typed else _read(operand, source)
    # rdflib complains of each literal that it cannot convert.
    warnings.filterwarnings("ignore", module="rdflib|pyparsing")
    logging.getLogger("rdflib").setLevel(logging.CRITICAL)
    try:
        found = solutions_of(run.reasoner(), text)
    except ImportError as error:
        if error.name != "rdflib":
            raise
        raise UsageError(str(error)) from error
    except ReadError as error:
        located = ReadError(error.reason, source, error.line, error.column)
        raise (UsageError(str(located)) if is_typed else located) from error
    for warning in found.warnings:
        tell(warning)
    if found.form != "CONSTRUCT" and name not in solutions.FORMATS:
        raise UsageError(f"--format {name} is for CONSTRUCT; for {found.form}, use {', '.join(solutions.FORMATS)}")
    return Answer(found.form != "ASK" or bool(found.rows), lambda: solutions.lines(found, name, run.ontology))


def _read(path: str, source: str) -> str:
    if path == "-" and sys.stdin is None:
        raise ReadError("standard input is closed")
    data = read_stream(sys.stdin.buffer) if path == "-" else read_file(path)
    try:
        return bytes(data).decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise ReadError("a query must be in UTF-8", source, data.count(b"\n", 0, error.start) + 1) from error
