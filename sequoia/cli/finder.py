"""Finds the command's own modules with less work than Python's general search, which is a tenth of a short run.

It takes only the plain case: a folder with compiled modules, and sources whose cached byte code is current. Python's
own finders and loaders do all else.
"""

from __future__ import annotations

import _imp
import marshal
import os
import sys

# These are what `importlib.machinery` gives, without the cost of importing it.
from _frozen_importlib import BuiltinImporter, ModuleSpec
from _frozen_importlib_external import EXTENSION_SUFFIXES, MAGIC_NUMBER, ExtensionFileLoader, SourceFileLoader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from types import CodeType, ModuleType


def install() -> None:
    if not (sys.flags.optimize or sys.pycache_prefix):
        # After any hook: a cross-built wheel finds its compiled modules by one.
        sys.meta_path.insert(sys.meta_path.index(BuiltinImporter), _Finder())


class _Finder:
    def __init__(self) -> None:
        self._listings: dict[str, set[str]] = {}

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if not (path and name.startswith("sequoia.")):
            return None
        folder, last = path[0], name.rpartition(".")[2]
        is_package = last in self._files(folder)
        if is_package:
            folder, last = folder + os.sep + last, "__init__"
        files, stem = self._files(folder), folder + os.sep + last
        if last + EXTENSION_SUFFIXES[0] in files:
            origin = stem + EXTENSION_SUFFIXES[0]
            spec = ModuleSpec(name, ExtensionFileLoader(name, origin), origin=origin)
        elif last + ".py" in files and files.isdisjoint([last + suffix for suffix in EXTENSION_SUFFIXES]):
            cached = f"{folder}{os.sep}__pycache__{os.sep}{last}.{sys.implementation.cache_tag}.pyc"
            spec = ModuleSpec(name, _Loader(name, stem + ".py", cached), origin=stem + ".py")
            spec.cached = cached
        else:
            return None
        spec.has_location = True
        spec.submodule_search_locations = [folder] if is_package else None
        return spec

    def _files(self, folder: str) -> set[str]:
        if folder not in self._listings:
            self._listings[folder] = set(os.listdir(folder)) if os.path.isdir(folder) else set()
        return self._listings[folder]


class _Loader(SourceFileLoader):
    def __init__(self, name: str, path: str, cached: str) -> None:
        self.name, self.path, self._cached = name, path, cached

    def get_code(self, fullname: str) -> CodeType | None:
        try:
            source = os.stat(self.path)
            with open(self._cached, "rb", buffering=0) as file:
                data = file.read()
        except OSError:
            return super().get_code(fullname)
        # The header of PEP 552: no flags, then the source's time and size.
        stamp = (int(source.st_mtime) & 0xFFFFFFFF) << 32 | source.st_size << 64
        if data[:16] != MAGIC_NUMBER + stamp.to_bytes(12, "little"):
            return super().get_code(fullname)
        code: CodeType = marshal.loads(data[16:])
        # It may have been compiled in another folder.
        _imp._fix_co_filename(code, self.path)  # type: ignore[attr-defined]
        return code
