"""What happens around each call of a reasoner: taking turns, the clock, and recovery from a call cut short."""

from __future__ import annotations

import sys
from _thread import RLock, allocate_lock

from sequoia.errors import (
    CancelledError,
    InconsistentOntologyError,
    LimitError,
    ReadError,
    TimeLimitError,
    UnsupportedError,
)
from sequoia.model import Axiom
from sequoia.model.fields import expect
from sequoia.services.lifecycle.engines import Settings
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.lifecycle.monitor import Monitor
from sequoia.services.lifecycle.prover import Prover

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import TypeVar

    Answer = TypeVar("Answer")

# The model allows 300 levels of nesting, and a level takes up to a dozen frames. That limit guards the C stack.
_FRAMES = 4000
_limit_lock = allocate_lock()


class Calls:
    def __init__(self, axioms: Sequence[Axiom], lenient: bool, settings: Settings, monitor: Monitor) -> None:
        self.monitor = monitor
        self._known = Knowledge(axioms, lenient, lambda chosen: Prover(chosen, settings, monitor))
        self._turn = RLock()
        self._running = False
        # Those of the last prover that was dropped.
        self._statistics: dict[str, dict[str, float]] = {}

    def run(self, question: Callable[[Knowledge], Answer], timeout: float | None) -> Answer:
        with self._turn:
            self._refuse_reentry()
            try:
                self._running = True
                return self._answer(question, timeout)
            finally:
                self._running = False

    def change(self, edit: Callable[..., None], axioms: Sequence[Axiom]) -> None:
        """`edit` is a method of Axioms. The next question follows it."""
        with self._turn:
            self._refuse_reentry()
            expect(axioms, Axiom)
            edit(self._known.own_axioms, axioms)

    def statistics(self) -> dict[str, dict[str, float]]:
        with self._turn:
            counts = self._known.started.statistics() if self._known.started else self._statistics
            return {"seconds": dict(self.monitor.seconds), **counts}

    def _refuse_reentry(self) -> None:
        if self._running:
            raise RuntimeError("during a call, its progress callback may use only cancel() and statistics()")

    def _answer(self, question: Callable[[Knowledge], Answer], timeout: float | None) -> Answer:
        self.monitor.start_call(timeout)
        _shift_recursion_limit(_FRAMES)
        try:
            self._known.catch_up()
            self._known.require_support()
            return question(self._known)
        except (UnsupportedError, InconsistentOntologyError, ReadError):
            raise
        except BaseException as error:
            prover, self._known.started = self._known.started, None
            self._statistics = prover.statistics() if prover else {}
            # Only these two stop the work in good order. After anything else the next call starts again.
            if prover and isinstance(error, TimeLimitError | CancelledError) and prover.recover():
                self._known.started = prover
            if isinstance(error, MemoryError):
                raise LimitError("out of memory") from None
            if isinstance(error, RecursionError):
                raise LimitError("an expression is nested too deeply for Python's recursion limit") from None
            raise
        finally:
            _shift_recursion_limit(-_FRAMES)
            self.monitor.enter("")


def _shift_recursion_limit(frames: int) -> None:
    """All threads share the limit, so each call adds its own room and takes just that away again."""
    with _limit_lock:
        sys.setrecursionlimit(sys.getrecursionlimit() + frames)
