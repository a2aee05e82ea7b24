"""Keeps the main thread free for macOS, where AWT does its native work there and hangs until that is possible.

The `java` command does the same: the program gets a new thread, and the first one waits in the system's run loop.
"""

from __future__ import annotations

import sys
import traceback
from collections.abc import Callable
from typing import NoReturn

from sequoia_bridge.jvm import JvmError

_CORE_FOUNDATION = "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation"
_NEVER_SECONDS = 1e20


def run_beside(program: Callable[[], int], wait: Callable[[], NoReturn]) -> NoReturn:
    """Runs `program` on a Java thread, and `wait` on this one. The JVM then ends the process with its status."""
    import jpype

    java = jpype.JPackage("java").lang
    first = java.Thread.currentThread()

    def run() -> None:
        status = 1
        try:
            status = program()
            ours = (first, java.Thread.currentThread())
            while others := [t for t in java.Thread.getAllStackTraces().keySet() if not (t.isDaemon() or t in ours)]:
                others[0].join()
        except JvmError as error:
            print(f"sequoia-jvm: {error}", file=sys.stderr, flush=True)
        except BaseException:
            traceback.print_exc()
        finally:
            # AWT never gives the main thread back, so that one cannot shut the JVM down.
            java.System.exit(status)

    java.Thread(jpype.JProxy("java.lang.Runnable", dict={"run": run}), "main").start()
    wait()


def serve_run_loop() -> NoReturn:
    """Through ctypes, because JPype's own `setupGuiEnvironment` needs PyObjC. Its calls let other threads run."""
    import ctypes

    pointer, number, integer = ctypes.c_void_p, ctypes.c_double, ctypes.c_long
    system = ctypes.CDLL(_CORE_FOUNDATION)
    system.CFRunLoopGetCurrent.restype = system.CFRunLoopTimerCreate.restype = pointer
    system.CFRunLoopTimerCreate.argtypes = [pointer, number, number, integer, integer, pointer, pointer]
    system.CFRunLoopAddTimer.argtypes = [pointer, pointer, pointer]
    # A loop with nothing to wait for would return at once.
    timer = system.CFRunLoopTimerCreate(None, _NEVER_SECONDS, 0, 0, 0, None, None)
    system.CFRunLoopAddTimer(system.CFRunLoopGetCurrent(), timer, pointer.in_dll(system, "kCFRunLoopDefaultMode"))
    while True:
        system.CFRunLoopRun()
