"""Standard error: messages, and one line of status that each message wipes."""

from __future__ import annotations

import sys
from _thread import RLock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TextIO

# A terminal would obey these, so it is shown their codes. All but the tab and the line feed.
CONTROLS = {code: f"\\u{code:04X}" for code in (*range(9), *range(11, 32), *range(127, 160))}
_status_width = 0
_stderr_lock = RLock()


def use_utf_8() -> None:
    """On Windows a pipe or a file would get the old code page, which lacks most letters. Answers are UTF-8 too."""
    if sys.platform == "win32":
        for stream in (sys.stdout, sys.stderr):
            if reconfigure := getattr(stream, "reconfigure", None):
                reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def tell(message: str) -> None:
    show_line(f"sequoia: {message}")


def show_line(line: str) -> None:
    _to_stderr(f"{line.translate(CONTROLS)}\n")


def show_status(line: str) -> None:
    """Writes over the last status. A message wipes it, and so does the empty line."""
    _to_stderr("", line)


def _to_stderr(text: str, status: str = "") -> None:
    global _status_width
    with _stderr_lock:
        if status:
            text = f"\r{status:{_status_width}}"
        elif _status_width:
            # From the start of the line, and two columns more for the ^C that a terminal may have echoed.
            text = f"\r{'':{_status_width + 2}}\r{text}"
        _status_width = len(status)
        if text:
            write_notice(sys.stderr, text)


def write_notice(stream: TextIO | None, text: str) -> None:
    """A notice that cannot be written is dropped: it must not cost the answer or change the exit code."""
    if stream:
        try:
            stream.write(text)
            stream.flush()
        except (OSError, ValueError):
            return
