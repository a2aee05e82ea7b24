"""Zig, as the compiler for all platforms. `python -m release.zig ARGUMENT ...` runs it; paths must be absolute."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

from release.platforms import CACHE

VERSION = distribution("ziglang").version
FOLDER = Path(str(distribution("ziglang").locate_file("ziglang")))


def run(*words: str | Path) -> None:
    home, library = _places()
    with tempfile.TemporaryDirectory() as scratch:
        places = {"ZIG_LIB_DIR": library, "ZIG_GLOBAL_CACHE_DIR": CACHE / "zig", "ZIG_LOCAL_CACHE_DIR": scratch}
        environment = os.environ | {name: str(place) for name, place in places.items()}
        # It warns about its own C++ library, at length.
        done = subprocess.run([FOLDER / "zig", *words], cwd=home, env=environment, stderr=subprocess.PIPE, text=True)
    if done.returncode:
        sys.exit(f"{done.stderr}Zig failed.")


@cache
def _places() -> tuple[Path, Path]:
    """Zig takes minutes to compile its runtime libraries, and does so again if the path to their source differs."""
    library = CACHE / f"zig-{VERSION}"
    if not library.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            draft = shutil.copytree(FOLDER / "lib", Path(scratch, "lib"))
            # Another build may have been quicker.
            with suppress(OSError):
                draft.rename(library)
    return CACHE, library


if __name__ == "__main__":
    run(*sys.argv[1:])
