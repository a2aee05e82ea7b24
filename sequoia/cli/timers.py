"""Timers that reach compiled loops, which look for signals but let other threads run only while a handler does."""

from __future__ import annotations

import signal
import sys
from time import sleep

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    # Windows itself never sends these two.
    _ALARM, _TICK = signal.SIGTERM, signal.SIGILL
    _THREAD_TERMINATE = 1
    _LONGEST_MILLISECONDS = 2**32 - 2
    _GRACE_SECONDS = 0.05
    _kernel = ctypes.WinDLL("kernel32")
    _kernel.OpenThread.restype = wintypes.HANDLE
    _alarm_timers: list[wintypes.HANDLE] = []

    def _call_later(function: object, argument: int, seconds: float, interval: float = 0) -> wintypes.HANDLE:
        """A thread of the system calls the C function, so that nothing waits for Python's lock."""
        timer = wintypes.HANDLE()
        times = [wintypes.DWORD(int(min(1000 * each, _LONGEST_MILLISECONDS))) for each in (seconds, interval)]
        if not _kernel.CreateTimerQueueTimer(ctypes.byref(timer), None, function, ctypes.c_void_p(argument), *times, 0):
            raise ctypes.WinError()
        return timer

    def set_alarm(seconds: float, ring: Callable[..., None]) -> None:
        """Calls `ring` in the main thread when the time has passed. 0 takes the alarm back."""
        while _alarm_timers:
            # With -1 it waits for a call that is under way.
            _kernel.DeleteTimerQueueTimer(None, _alarm_timers.pop(), wintypes.HANDLE(-1))
        if 0 < 1000 * seconds < _LONGEST_MILLISECONDS:
            signal.signal(_ALARM, ring)
            _alarm_timers.append(_call_later(ctypes.pythonapi.PyErr_SetInterruptEx, _ALARM, seconds))
            # A signal does not end a read that waits.
            thread = _kernel.OpenThread(_THREAD_TERMINATE, False, _kernel.GetCurrentThreadId())
            _alarm_timers.append(_call_later(_kernel.CancelSynchronousIo, thread, seconds + _GRACE_SECONDS))

    def let_threads_run(interval: float) -> None:
        signal.signal(_TICK, lambda *_: sleep(0))
        _call_later(ctypes.pythonapi.PyErr_SetInterruptEx, _TICK, interval, interval)

else:

    def set_alarm(seconds: float, ring: Callable[..., None]) -> None:
        """Calls `ring` in the main thread when the time has passed. 0 takes the alarm back."""
        signal.signal(signal.SIGALRM, ring)
        # Some systems refuse a timer of more than three years.
        signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e8))

    def let_threads_run(interval: float) -> None:
        signal.signal(signal.SIGVTALRM, lambda *_: sleep(0))
        signal.setitimer(signal.ITIMER_VIRTUAL, interval, interval)
