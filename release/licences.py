"""The licences of what a release bundles, taken from the bundled things themselves where they carry them."""

from __future__ import annotations

from release import zig
from release.platforms import LINUX, PYTHON, ROOT

_LINKED = {
    "libc++.txt": "lib/libcxx/LICENSE.TXT",
    "libc++abi.txt": "lib/libcxxabi/LICENSE.TXT",
    "libunwind.txt": "lib/libunwind/LICENSE.TXT",
    "mingw-w64.txt": "lib/libc/mingw/COPYING",
    "zig.txt": "LICENSE",
}


def linked_licences() -> dict[str, bytes]:
    """Of what the compiler links into the engine."""
    return {name: (zig.FOLDER / path).read_bytes() for name, path in _LINKED.items()}


def runtime_licences() -> dict[str, bytes]:
    return {
        "NOTICE.txt": (ROOT / "release/NOTICE.txt").read_bytes(),
        "cpython.txt": (LINUX.cpython() / f"lib/python{PYTHON}/LICENSE.txt").read_bytes(),
        **linked_licences(),
    }
