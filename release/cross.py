"""Compiles the C++ that `make python` had Cython write into one library for a platform, with Zig as the compiler."""

from __future__ import annotations

import hashlib
import os
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from release import zig
from release.platforms import CACHE, PYTHON_TAG, ROOT, Platform

MODULE = "_sequoia_compiled"

# The last keeps arithmetic on ARM the same as elsewhere.
_FLAGS = ["-std=c++17", "-O2", "-g0", "-w", "-fPIC", "-fvisibility=hidden", "-DNDEBUG", "-fwrapv", "-ffp-contract=off"]
# Reading these is half the work of compiling a module.
_PRECOMPILED = ("Python.h", "algorithm", "atomic", "cmath", "ios", "new", "stdexcept", "typeinfo", "utility", "vector")
# It lists files in the order of the file system.
_METADATA = re.compile(rb"/\* BEGIN: Cython Metadata.*?END: Cython Metadata \*/", re.S)
_INCLUDE = re.compile(rb'#\s*include\s*["<]([^">\n]+)')
# Only Windows has it.
_IMPORTS = f"libs/python{PYTHON_TAG}.lib"
_JOBS = int(os.environ.get("JOBS") or os.cpu_count() or 1)
_KEPT_SECONDS = 30 * 24 * 3600


def compiled_modules() -> list[str]:
    """By the rule of setup.py."""
    sources = [path.with_suffix(".py") for path in sorted((ROOT / "sequoia").rglob("*.pxd"))]
    return [".".join(source.relative_to(ROOT).with_suffix("").parts) for source in sources if source.exists()]


def library(platform: Platform) -> bytes:
    """The extension module `MODULE`. Only what has never been compiled on this machine takes time."""
    with tempfile.TemporaryDirectory() as scratch:
        return _Build(platform, Path(scratch)).run().read_bytes()


def _init_function(module: str) -> str:
    """Cython names it by the last part alone, which two modules may share."""
    return "PyInit_" + module.replace(".", "__")


def _with_headers(source: Path) -> list[bytes]:
    """All of this project that the compiler will read."""
    paths, texts = [source], []
    for path in paths:
        texts.append(_METADATA.sub(b"", path.read_bytes()))
        for name in _INCLUDE.findall(texts[-1]):
            places = (path.parent / name.decode(), ROOT / name.decode())
            paths += [place for place in places if place.is_file() and place not in paths]
    return texts


class _Build:
    def __init__(self, platform: Platform, scratch: Path) -> None:
        self._platform = platform
        self._scratch = scratch
        self._folder = CACHE / "objects"
        self._folder.mkdir(parents=True, exist_ok=True)
        self._flags = [*_FLAGS, *(["-DMS_WIN64"] if platform.system == "windows" else [])]
        self._setting = repr((zig.VERSION, platform.target, platform.cpython_jar.name, self._flags, _PRECOMPILED))
        self._flags += [f"-I{ROOT}", f"-I{platform.headers}"]

    def run(self) -> Path:
        modules = compiled_modules()
        listed = " ".join(f'MODULE("{module}", {_init_function(module)})' for module in modules)
        units = {ROOT / "release/compiled.cpp": f"-DMODULES={listed}"}
        for module in modules:
            source = ROOT / "build/cython" / f"{module.replace('.', '/')}.cpp"
            units[source] = f"-DPyInit_{source.stem}={_init_function(module)}"
        objects = {source: self._entry(units[source], *_with_headers(source)) for source in units}
        if missing := [source for source in units if not objects[source].exists()]:
            print(f"Compiling {len(missing)} of {len(units)} files for {self._platform.name}", file=sys.stderr)
            header = self._precompile()

            def compile_unit(source: Path) -> None:
                self._zig(objects[source], *self._flags, units[source], "-include-pch", header, "-c", source)

            with ThreadPoolExecutor(_JOBS) as jobs:
                list(jobs.map(compile_unit, missing))
        result = self._entry(" ".join(self._link_flags()), *(path.name.encode() for path in objects.values()))
        result = result.with_suffix(".library")
        if not result.exists():
            self._zig(result, *objects.values(), *self._platform.cpython().glob(_IMPORTS), *self._link_flags())
        self._keep([result, *objects.values()])
        return result

    def _precompile(self) -> Path:
        source, header = self._scratch / "common.hpp", self._scratch / "common.pch"
        source.write_text("".join(f"#include <{name}>\n" for name in _PRECOMPILED))
        self._zig(header, *self._flags, "-x", "c++-header", source)
        return header

    def _link_flags(self) -> list[str]:
        flags = ["-shared", "-O2", "-s"]
        if self._platform.system != "macosx":
            return [*flags, "-Wl,--gc-sections"]
        # The running Python will have the symbols that are undefined.
        return [*flags, "-Wl,-dead_strip", "-undefined", "dynamic_lookup", f"-Wl,-install_name,@rpath/{MODULE}"]

    def _entry(self, options: str, *inputs: bytes) -> Path:
        digest = hashlib.sha256(b"\0".join([self._setting.encode(), options.encode(), *inputs]))
        return self._folder / f"{digest.hexdigest()[:32]}.o"

    def _zig(self, output: Path, *words: str | Path) -> None:
        """`output` appears whole or not at all, since other builds share the cache."""
        with tempfile.TemporaryDirectory(dir=output.parent) as folder:
            # A library has its file's name inside it.
            is_library = output.suffix == ".library"
            draft = Path(folder, MODULE + self._platform.extension_suffix if is_library else output.name)
            zig.run("c++", "-target", self._platform.target, *words, "-o", draft)
            draft.replace(output)

    def _keep(self, used: list[Path]) -> None:
        """Drops from the cache what no build has used for a month."""
        for path in used:
            path.touch()
        for path in (*self._folder.glob("*.o"), *self._folder.glob("*.library")):
            if path.stat().st_mtime < time.time() - _KEPT_SECONDS:
                path.unlink(missing_ok=True)
