"""Lays out what the standalone jar adds to the plain one: for each platform a trimmed CPython with the engine.

A runtime is one flat folder of few files, which is quick to unpack and to check. The shim's BundledRuntime reads it.
"""

from __future__ import annotations

import hashlib
import shutil
import subprocess
import tempfile
import zlib
from collections.abc import Iterable
from pathlib import Path

from release import cross
from release.licences import runtime_licences
from release.package import package_files
from release.platforms import LINUX, PROJECT, PYTHON, PYTHON_TAG, ROOT, Platform

_LIBRARY = "library.zip"
# Of the standard library. A test fails if Sequoia imports what these two lists leave out.
_LEFT_OUT = """
    __phello__ _pyrepl asyncio curses dbm doctest ensurepip idlelib imaplib lib-dynload mailbox pdb pydoc pydoc_data
    site-packages smtplib sqlite3 test tkinter turtle turtledemo unittest venv wsgiref xmlrpc
"""
# None of these needs a library that a system may lack. Windows has most of them built in.
_EXTENSIONS = """
    _bisect _blake2 _contextvars _csv _datetime _decimal _elementtree _heapq _json _md5 _opcode _pickle
    _posixsubprocess _queue _random _scproxy _sha1 _sha2 _sha3 _socket _statistics _struct array binascii fcntl math
    mmap pyexpat resource select unicodedata zlib
"""


def write_runtimes(platforms: Iterable[Platform], folder: Path) -> None:
    """`folder` becomes the root of the jar."""
    library = _library()
    files = {f"sequoia-runtime/{_LIBRARY}": library}
    files |= {f"META-INF/licences/{name}": text for name, text in runtime_licences().items()}
    for platform in platforms:
        own = {f"{platform.name}/{name}": data for name, data in _files(platform).items()}
        own[f"{platform.name}.list"] = _list(platform, own | {_LIBRARY: library})
        files |= {f"sequoia-runtime/{name}": data for name, data in own.items()}
    shutil.rmtree(folder, ignore_errors=True)
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _files(platform: Platform) -> dict[str, bytes]:
    """The executable comes first."""
    home = platform.cpython()
    wanted = set(_EXTENSIONS.split())
    if platform.system == "windows":
        paths = [home / f"python{PYTHON_TAG}.dll", home / "lib/vcruntime140.dll"]
        extensions = home.glob("lib/*.pyd")
    else:
        paths = [*home.glob(f"libpython{PYTHON}.*")]
        extensions = home.glob(f"lib/python{PYTHON}/lib-dynload/*.so")
    if platform.system == "macosx":
        # It is linked to a library of Homebrew's. The module `decimal` has the same in Python.
        wanted.remove("_decimal")
    paths += sorted(path for path in extensions if path.name.partition(".")[0] in wanted)
    # The name is what the user sees in a list of processes.
    executable = "sequoia-engine.exe" if platform.system == "windows" else "sequoia-engine"
    return {
        executable: (home / platform.executable).read_bytes(),
        # This file is the whole search path, and makes Python ignore its variables and the registry.
        "sequoia-engine._pth": f"{_LIBRARY}\n.\n".encode(),
        **{path.name: path.read_bytes() for path in paths},
        cross.MODULE + platform.extension_suffix: cross.library(platform),
    }


def _library() -> bytes:
    """The byte code of the standard library and of Sequoia, which is the same for all platforms."""
    standard = LINUX.cpython() / f"lib/python{PYTHON}"
    left_out = set(_LEFT_OUT.split())
    sources = {
        name.as_posix(): path.read_bytes()
        for path in sorted(standard.rglob("*.py"))
        if (top := (name := path.relative_to(standard)).parts[0].removesuffix(".py")) not in left_out
        and top.isidentifier()
    }
    sources |= package_files("*.py")
    for module in cross.compiled_modules():
        del sources[f"{module.replace('.', '/')}.py"]
    with tempfile.TemporaryDirectory() as scratch:
        for file, source in sources.items():
            Path(scratch, file).parent.mkdir(parents=True, exist_ok=True)
            Path(scratch, file).write_bytes(source)
        # Only the Python that will read byte code can write it.
        python = LINUX.cpython() / LINUX.executable
        return subprocess.check_output([python, "-I", "-S", "-B", ROOT / "release/byte_code.py", scratch])


def _list(platform: Platform, files: dict[str, bytes]) -> bytes:
    lines = "".join(
        f"{name} {len(data)} {zlib.crc32(data):08x} {hashlib.sha256(data).hexdigest()}\n"
        for name, data in files.items()
    )
    # With a digest, so that two builds of one version do not overwrite each other.
    return f"{PROJECT['version']}-{platform.name}-{hashlib.sha256(lines.encode()).hexdigest()[:12]}\n{lines}".encode()
