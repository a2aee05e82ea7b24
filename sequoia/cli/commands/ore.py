"""`sequoia ore`: the command line, the messages and the answers that the ORE 2015 framework expects."""

from __future__ import annotations

import os
import sys
from time import perf_counter

from sequoia.cli.commands import parse
from sequoia.cli.messages import write_notice
from sequoia.cli.output import check_destination
from sequoia.cli.run import Answer, Run
from sequoia.errors import UsageError
from sequoia.model.vocabulary import OWL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence

    from sequoia.model import Class, NamedIndividual
    from sequoia.reasoner import Hierarchy

_TASKS = ("consistency", "classification", "realisation")
_USAGE = f"usage: sequoia ore [MILLISECONDS BYTES] {'|'.join(_TASKS)} INPUT OUTPUT [OPTION ...]"
_HELP = f"""{_USAGE}

Writes the answer to OUTPUT, and warnings and errors to OUTPUT_err. MILLISECONDS and BYTES are the limits.
The options are those of 'sequoia classify' that steer reasoning, such as --lenient."""


class _Warnings:
    """Standard error, with a copy in a file that exists only if there is something to say."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._stream = sys.stderr
        if os.path.isfile(path):
            os.remove(path)

    def write(self, text: str) -> None:
        write_notice(self._stream, text)
        if text:
            with open(self._path, "a", encoding="utf-8", errors="backslashreplace") as file:
                file.write(text)

    def flush(self) -> None:
        write_notice(self._stream, "")

    def isatty(self) -> bool:
        return False


def main(words: list[str]) -> bool:
    if "-h" in words or "--help" in words:
        print(_HELP)
        return True
    limits = []
    if len(words) >= 2 and words[0].isdecimal() and words[1].isdecimal():
        limits = ["--timeout", str(float(words[0]) / 1000), "--max-memory", f"{float(words[1]) / 1024}K"]
        words = words[2:]
    if len(words) < 3 or words[0] not in _TASKS:
        raise UsageError(_USAGE)
    task, source, target, *rest = words
    command, options = parse(["classify", source, *limits, *rest, "-o", target])
    for path in (target, target + "_err"):
        check_destination(path, [source])
    sys.stderr = _Warnings(target + "_err")

    def answer(run: Run) -> Answer:
        started = perf_counter()
        lines = _solve(task, run)
        write_notice(sys.stdout, f"Operation time: {round((perf_counter() - started) * 1000)}\n")
        return Answer(True, lines)

    write_notice(sys.stdout, f"Started {task} on {source}\n")
    Run(command.operands, options, "none").answer(answer)
    write_notice(sys.stdout, f"Completed {task} on {source}\n")
    return True


def _solve(task: str, run: Run) -> Callable[[], list[str]]:
    consistent = run.reasoner().is_consistent()
    if task == "consistency":
        return lambda: ["true" if consistent else "false"]
    if not consistent:
        # The framework misses the form with EquivalentClasses in a realisation.
        return lambda: _document(["SubClassOf(owl:Thing owl:Nothing)"])
    hierarchy = run.reasoner().classify()
    if task == "classification":
        return lambda: _document(_hierarchy_axioms(hierarchy))
    types = run.reasoner().realize()
    return lambda: _document(_type_axioms(types, hierarchy))


def _hierarchy_axioms(hierarchy: Hierarchy[Class]) -> list[str]:
    names = [[f"<{member.iri}>" for member in members] for members in hierarchy.members]
    return [f"EquivalentClasses({' '.join(members)})" for members in names if len(members) > 1] + [
        f"SubClassOf({names[node][0]} {names[parent][0]})"
        for node, parents in enumerate(hierarchy.parents)
        if node != hierarchy.BOTTOM
        for parent in parents
    ]


def _type_axioms(types: Mapping[NamedIndividual, Sequence[int]], hierarchy: Hierarchy[Class]) -> list[str]:
    return [
        f"ClassAssertion(<{member.iri}> <{individual.iri}>)"
        for individual, direct in types.items()
        for node in hierarchy.ancestors(direct).union(direct)
        for member in hierarchy.members[node]
    ]


def _document(axioms: list[str]) -> list[str]:
    return [f"Prefix(owl:=<{OWL}>)", "Ontology(", *sorted(axioms), ")"]
