"""The platforms that are built for, and the CPython of each, which Gradle fetches (java-shim/standalone.gradle)."""

from __future__ import annotations

import os
import tomllib
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]
PROJECT: dict[str, Any] = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
PYTHON = "3.13"
PYTHON_TAG = PYTHON.replace(".", "")
# Outside the checkout, so that a new clone compiles only what differs.
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "sequoia-build").absolute()


@dataclass(frozen=True)
class Platform:
    """`name` is the classifier of the CPython, and what the shim calls the platform. `target` is Zig's name."""

    name: str
    target: str
    extension_suffix: str
    wheel_tag: str | None

    @property
    def system(self) -> str:
        return self.name.partition("-")[0]

    @property
    def cpython_jar(self) -> Path:
        (jar,) = (ROOT / "build/java/cpython").glob(f"cpython-{PYTHON}.*-{self.name}.jar")
        return jar

    def cpython(self) -> Path:
        """The folder of the whole CPython, unpacked on first use."""
        folder = ROOT / "build/cpython" / self.cpython_jar.stem
        tree = f"org/bytedeco/cpython/{self.name}"
        if not (folder / "unpacked").exists():
            with zipfile.ZipFile(self.cpython_jar) as jar:
                jar.extractall(folder, [name for name in jar.namelist() if "/test/" not in name])
            (folder / tree / self.executable).chmod(0o755)
            (folder / "unpacked").touch()
        return folder / tree

    @property
    def executable(self) -> str:
        return "python.exe" if self.system == "windows" else f"python{PYTHON}"

    @property
    def headers(self) -> Path:
        return self.cpython() / ("include" if self.system == "windows" else f"include/python{PYTHON}")


LINUX = Platform("linux-x86_64", "x86_64-linux-gnu.2.28", f".cpython-{PYTHON_TAG}-x86_64-linux-gnu.so", None)
WINDOWS = Platform("windows-x86_64", "x86_64-windows-gnu", f".cp{PYTHON_TAG}-win_amd64.pyd", "win_amd64")
_MACOS_SUFFIX = f".cpython-{PYTHON_TAG}-darwin.so"
PLATFORMS = {
    platform.name: platform
    for platform in (
        LINUX,
        WINDOWS,
        Platform("macosx-arm64", "aarch64-macos.11.0", _MACOS_SUFFIX, "macosx_11_0_arm64"),
        Platform("macosx-x86_64", "x86_64-macos.11.0", _MACOS_SUFFIX, "macosx_11_0_x86_64"),
    )
}
