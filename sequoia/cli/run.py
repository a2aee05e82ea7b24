"""What every command does around its question: read, keep time, report and write."""

from __future__ import annotations

import os
import sys
from time import perf_counter

from sequoia.cli import output
from sequoia.cli.messages import show_line, tell
from sequoia.errors import ReadError, TimeLimitError, UnsupportedError, UsageError
from sequoia.model.vocabulary import LABEL
from sequoia.reasoner import Reasoner
from sequoia.syntax.document import read_file, read_stream
from sequoia.syntax.load import read_document

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

    from sequoia.cli.watch import Watch
    from sequoia.model import Ontology
    from sequoia.syntax.document import Wanted

    Options = dict[str, Any]


class Answer:
    """`holds` is False for a "no". `lines` is called later, so that its time counts as writing."""

    def __init__(self, holds: bool, lines: Callable[[], list[str]]) -> None:
        self.holds = holds
        self.lines = lines


class Run:
    """One call of a command. `operands` names those of the options that are operands. `ontology` is its FILE.

    `annotations` is as for a Command.
    """

    ontology: Ontology

    def __init__(self, operands: Iterable[str], options: Options, annotations: str) -> None:
        self.options = options
        self._wanted = _wanted(annotations, options)
        self._operands = [options[operand] for operand in operands]
        self._started = perf_counter()
        self._seconds = {"read": 0.0}
        self._reasoner: Reasoner | None = None
        self._watch = _watch_for(options)

    def answer(self, question: Callable[[Run], Answer]) -> bool:
        """Writes the answer, and returns False if that is a "no"."""
        if self._operands.count("-") > 1:
            raise UsageError("only one operand can be standard input")
        output.check_destination(self.options["output"], self._operands)
        try:
            try:
                self._set_alarm(self.options["timeout"])
                if self._watch:
                    self._watch.start()
                self.ontology = self.read(self.options["file"])
                if self._watch:
                    self._watch.report("clausify", 0, 0)
                answer = question(self)
                answered = perf_counter()
                lines = answer.lines()
            finally:
                # An answer that is ready is written in full, however slowly the other end takes it.
                self._set_alarm(0)
                if self._watch:
                    self._watch.stop()
            output.write(lines, self.options["output"])
            self._seconds["write"] = perf_counter() - answered
        except TimeLimitError as error:
            raise TimeLimitError(f"no answer within {self.options['timeout']:g} s") from error
        except UnsupportedError as error:
            if not error.violations:
                raise
            from sequoia.cli.reports import refusal

            raise UnsupportedError(refusal(error.violations, self.ontology, self.options["lenient"])) from error
        finally:
            # After a failure too, when they show where the time went.
            if self.options["stats"]:
                self._report_statistics()
        return answer.holds

    def read(self, path: str, premise: Ontology | None = None) -> Ontology:
        """A conclusion has the declarations of its `premise` in scope, and no part of it is ever left out."""
        started = perf_counter()
        try:
            if path == "-" and sys.stdin is None:
                raise ReadError("standard input is closed")
            data, source = (read_stream(sys.stdin.buffer), "<stdin>") if path == "-" else (read_file(path), path)
            lenient = self.options["lenient"] and premise is None
            ontology = read_document(
                data,
                source,
                lenient=lenient,
                offline=self.options["offline"],
                scope=premise,
                wanted=self._wanted if premise is None else None,
                progress=self._watch.report_reading if self._watch else None,
            )
            for warning in ontology.warnings:
                tell(warning)
            return ontology
        finally:
            self._seconds["read"] += perf_counter() - started

    def reasoner(self) -> Reasoner:
        """The reasoner, allowed the time that is left. Call this anew for each question."""
        if self._reasoner is None:
            self._reasoner = Reasoner(
                self.ontology,
                lenient=self.options["lenient"],
                progress=self._watch.report if self._watch else None,
                trace=show_line if self.options["trace"] else None,
                engine=self.options["engine"],
                strategy=self.options["strategy"],
                disabled=self.options["disable"],
                timeout=self._time_left(),
            )
            if self.options["lenient"] and (left_out := self._reasoner.left_out):
                from sequoia.cli.reports import omission

                tell(omission(left_out, self.ontology))
        self._reasoner.timeout = self._time_left()
        return self._reasoner

    def _time_left(self) -> float | None:
        if not self.options["timeout"]:
            return None
        left: float = self._started + self.options["timeout"] - perf_counter()
        if left <= 0:
            raise TimeLimitError
        return left

    def _set_alarm(self, seconds: float) -> None:
        """Stops the phases that the reasoner does not time."""
        if self.options["timeout"]:
            from sequoia.cli.timers import set_alarm

            def ring(*_: object) -> None:
                raise TimeLimitError

            set_alarm(seconds, ring)

    def _report_statistics(self) -> None:
        total = perf_counter() - self._started
        from sequoia.cli.reports import statistics_table

        sections = self._reasoner.statistics() if self._reasoner else {}
        # Reading comes first in the table, and writing last.
        seconds = {"read": 0.0, **sections.get("seconds", {}), **self._seconds, "total": total}
        tell(statistics_table({**sections, "seconds": seconds}))


def _wanted(annotations: str, options: Options) -> Wanted:
    """Most of a published file is annotations, so a call is much faster without those that it does not use."""
    if annotations == "all" or options.get("merge"):
        return None
    is_shown = annotations == "shown labels" and options["format"] in ("tree", "text", "json", "dot")
    return (LABEL,) if annotations == "labels" or is_shown else ()


def _watch_for(options: Options) -> Watch | None:
    """A call from a script seldom has anything to watch, and is spared the import."""
    draws = bool(sys.stderr and sys.stderr.isatty())
    if not (draws or options["max-memory"]):
        return None
    from sequoia.cli.watch import Watch

    return Watch(options["max-memory"], draws, "-" in options.values() and os.isatty(0))
