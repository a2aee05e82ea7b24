"""Runs one call, and turns each way in which it can end into an exit code."""

from __future__ import annotations

import gc
import os
import sys

from sequoia.cli import finder
from sequoia.cli.exit_codes import BROKEN_PIPE, FAULT, INTERRUPTED, LIMIT, NO, UNREADABLE, UNSUPPORTED, USAGE, YES
from sequoia.errors import InconsistentOntologyError, LimitError, ReadError, UnsupportedError, UsageError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn


def main() -> NoReturn:
    # Nearly all that a run allocates lives to its end, so frequent collections would find nothing.
    gc.set_threshold(1_000_000)
    # Reading and writing take a few frames for each of the 300 levels of nesting that the reader allows.
    sys.setrecursionlimit(4000)
    code = FAULT
    try:
        _run(sys.argv[1:])
    except KeyboardInterrupt:
        code = INTERRUPTED
        _die_of_interrupt()
    except BrokenPipeError:
        code = BROKEN_PIPE
    except Exception:
        # Python would exit with 1, which here means "no".
        import traceback

        traceback.print_exc()
        print("sequoia: internal error; please report it with the trace above", file=sys.stderr, flush=True)
    finally:
        os._exit(code)


def _die_of_interrupt() -> None:
    """A shell stops its loop or script only if the command died of the signal."""
    if sys.platform != "win32":
        import signal

        signal.signal(signal.SIGINT, signal.SIG_DFL)
        signal.raise_signal(signal.SIGINT)


def _run(words: list[str]) -> NoReturn:
    """Ends the process while the reasoner is still alive: freeing it piece by piece takes time and gains nothing."""
    finder.install()
    # Imported here so that a broken installation is an internal error too.
    from sequoia.cli.commands import TOOLS, parse
    from sequoia.cli.messages import tell, use_utf_8, write_notice
    from sequoia.cli.run import Run

    use_utf_8()
    run = None
    try:
        if words and words[0] in TOOLS:
            from importlib import import_module

            code = YES if import_module(f"sequoia.cli.commands.{words[0]}").main(words[1:]) else NO
        else:
            command, options = parse(words)
            run = Run(command.operands, options, command.annotations)
            code = YES if run.answer(command.answer) else NO
    except SystemExit as stop:
        code = USAGE if stop.code else YES
    except (UsageError, ReadError, UnsupportedError, LimitError) as error:
        tell(str(error))
        codes = {UsageError: USAGE, ReadError: UNREADABLE, UnsupportedError: UNSUPPORTED, LimitError: LIMIT}
        code = next(code for kind, code in codes.items() if isinstance(error, kind))
    except InconsistentOntologyError as error:
        tell(str(error))
        code = NO
    except (MemoryError, RecursionError) as error:
        tell("out of memory" if isinstance(error, MemoryError) else "the input is nested too deeply")
        code = LIMIT
    write_notice(sys.stderr, "")
    try:
        if sys.stdout:
            sys.stdout.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        tell(f"cannot write standard output: {error.strerror}")
        code = USAGE
    os._exit(code)
