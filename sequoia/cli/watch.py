"""A thread that watches a run: it draws the progress bar, and ends the process at the memory limit.

A thread sees the phases that report nothing too, such as preparing.
"""

from __future__ import annotations

import os
import sys
from _thread import allocate_lock, start_new_thread
from time import perf_counter, sleep

from sequoia.cli.exit_codes import LIMIT
from sequoia.cli.messages import show_status, tell

_QUIET_SECONDS = 0.5
_FRAME_SECONDS = 0.1
_MEMORY_SECONDS = 0.01
_BAR_WIDTH = 24
_TITLES = {"read": "reading", "clausify": "preparing", "index": "preparing", "reduce": "ordering"}


class Watch:
    def __init__(self, max_memory: int | None, draws: bool, reads_keyboard: bool) -> None:
        self._max_memory = max_memory
        self._draws = draws
        self._reads_keyboard = reads_keyboard
        self._state = ("read", 0, 0)
        self._stopped = False
        self._busy = allocate_lock()

    def start(self) -> None:
        if self._max_memory:
            from psutil import Process

            from sequoia.cli.timers import let_threads_run

            self._process = Process()
            let_threads_run(_MEMORY_SECONDS)
        start_new_thread(self._watch, ())

    def report(self, task: str, done: int, total: int) -> None:
        self._state = (task, done, total)

    def report_reading(self, done: int, total: int) -> None:
        """Takes bytes, and shows megabytes."""
        self._state = ("read", done // 10**6, total // 10**6)

    def stop(self) -> None:
        with self._busy:
            self._stopped = True
            show_status("")

    def _watch(self) -> None:
        started = perf_counter()
        due = started + _QUIET_SECONDS
        while not self._stopped:
            sleep(_MEMORY_SECONDS if self._max_memory else _FRAME_SECONDS)
            with self._busy:
                if self._max_memory and not self._stopped:
                    self._check_memory(self._max_memory)
                typing = self._reads_keyboard and self._state[0] == "read"
                if self._draws and not (self._stopped or typing) and (now := perf_counter()) >= due:
                    due = now + _FRAME_SECONDS
                    show_status(_line(*self._state, now - started))

    def _check_memory(self, limit: int) -> None:
        if self._process.memory_info().rss > limit:
            try:
                tell(f"no answer within the memory limit of {limit / 2**20:,.6g} MiB")
            finally:
                os._exit(LIMIT)


def _line(task: str, done: int, total: int, seconds: float) -> str:
    full, empty = "━─" if sys.stderr.encoding.lower().startswith("utf") else "#-"
    if total > 1:
        bar, count = (full * (_BAR_WIDTH * done // total)).ljust(_BAR_WIDTH, empty), f"  {done:,} of {total:,}"
        count += " MB" * (task == "read")
    else:
        # Where the amount of work is not known, a block moves along.
        start = int(seconds / _FRAME_SECONDS) % _BAR_WIDTH
        bar, count = "".join([full if (cell - start) % _BAR_WIDTH < 4 else empty for cell in range(_BAR_WIDTH)]), ""
    line = f"{_TITLES.get(task, 'reasoning'):10}{int(seconds) // 60}:{int(seconds) % 60:02}  {bar}{count}"
    try:
        columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
    except OSError:
        columns = 80
    # A line that wraps cannot be written over.
    return line[: columns - 3]
