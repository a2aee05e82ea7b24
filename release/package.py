"""The package's files as a cross-built release has them."""

from __future__ import annotations

import ast
from pathlib import Path

from release.cross import MODULE
from release.platforms import ROOT


def package_files(*patterns: str) -> dict[str, bytes]:
    """By their paths in an installation. `sequoia` first imports the library that holds its compiled modules."""
    files: dict[str, bytes] = {}
    for package in (ROOT / "sequoia", ROOT / "bridge/sequoia_bridge"):
        paths: list[Path] = sorted(path for pattern in patterns for path in package.rglob(pattern))
        files |= {path.relative_to(package.parent).as_posix(): path.read_bytes() for path in paths}
    files["sequoia/__init__.py"] = _with_hook(files["sequoia/__init__.py"])
    return files


def _with_hook(source: bytes) -> bytes:
    """Only the docstring and future statements must come before it."""
    first = next(
        statement
        for statement in ast.parse(source).body
        if not isinstance(statement, ast.Expr) and getattr(statement, "module", None) != "__future__"
    )
    lines = source.splitlines(keepends=True)
    lines.insert(first.lineno - 1, f"import {MODULE}\n".encode())
    return b"".join(lines)
