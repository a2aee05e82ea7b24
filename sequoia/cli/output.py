"""Writes an answer to standard output, or to a file whole or not at all."""

from __future__ import annotations

import os

from sequoia.cli.messages import CONTROLS
from sequoia.errors import UsageError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_LINES_AT_ONCE = 2048
# EINVAL, which is what Windows says of a pipe that its reader has closed.
_INVALID = 22


def check_destination(path: str | None, inputs: Iterable[str]) -> None:
    """Refuses, before the work starts, a path that cannot take the answer."""
    if path is None or path == "-":
        return
    if os.path.isdir(path) or not os.path.basename(path):
        raise UsageError(f"cannot write '{path}': expected the name of a file")
    if os.path.isfile(path) and any(os.path.exists(other) and os.path.samefile(path, other) for other in inputs):
        raise UsageError(f"cannot write '{path}': it is an input of this call")
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise UsageError(f"cannot write '{path}': it is read-only")
    if _is_replaceable(path):
        folder = os.path.dirname(os.path.realpath(path))
        if not (os.path.isdir(folder) and os.access(folder, os.W_OK)):
            raise UsageError(f"cannot write '{path}': {folder} is not a folder that can be written to")


def write(lines: list[str], path: str | None) -> None:
    """Writes UTF-8 with LF, whatever the locale and the system."""
    path = None if path == "-" else path
    try:
        if path is None:
            _write_lines(lines, os.dup(1))
        elif _is_replaceable(path):
            _replace(lines, os.path.realpath(path))
        else:
            _write_lines(lines, path, "ab")
    except BrokenPipeError:
        raise
    except OSError as error:
        if path is None and os.name == "nt" and error.errno == _INVALID:
            raise BrokenPipeError from error
        raise UsageError(f"cannot write {repr(path) if path else 'standard output'}: {error.strerror}") from error


def _is_replaceable(path: str) -> bool:
    """A device or a pipe must be written in place, and so must /dev/stdout even if it leads to a file."""
    if path.startswith(("/dev/std", "/dev/fd/")):
        return False
    return os.path.isfile(path) or not os.path.exists(path)


def _replace(lines: list[str], path: str) -> None:
    draft = os.path.join(os.path.dirname(path), f".sequoia-{os.urandom(8).hex()}")
    try:
        _write_lines(lines, draft, "xb")
        if os.path.exists(path):
            os.chmod(draft, os.stat(path).st_mode)
        os.replace(draft, path)
    finally:
        if os.path.exists(draft):
            os.remove(draft)


def _write_lines(lines: list[str], target: str | int, mode: str = "wb") -> None:
    with open(target, mode) as file:
        if file.isatty():
            lines = [line.translate(CONTROLS) for line in lines]
        # In batches, so that a large answer is never held twice.
        for start in range(0, len(lines), _LINES_AT_ONCE):
            file.write(("\n".join(lines[start : start + _LINES_AT_ONCE]) + "\n").encode())
