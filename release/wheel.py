"""Packs the package, the plain jar and a cross-compiled engine as a wheel."""

from __future__ import annotations

import base64
import hashlib
import zipfile
from pathlib import Path

from release import cross
from release.licences import linked_licences
from release.package import package_files
from release.platforms import PROJECT, PYTHON_TAG, ROOT, Platform


def write_wheel(platform: Platform, folder: Path) -> Path:
    stem = f"{PROJECT['name'].replace('-', '_')}-{PROJECT['version']}"
    tag = f"cp{PYTHON_TAG}-cp{PYTHON_TAG}-{platform.wheel_tag}"
    licences = {"LICENSE": (ROOT / "LICENSE").read_bytes(), **linked_licences()}
    scripts = "".join(f"{name} = {function}\n" for name, function in PROJECT["scripts"].items())
    information = {
        "METADATA": _metadata(list(licences)),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: sequoia\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
        "entry_points.txt": f"[console_scripts]\n{scripts}".encode(),
        **{f"licenses/{name}": text for name, text in licences.items()},
    }
    files = package_files("*.py", "py.typed", "*.jar")
    files[cross.MODULE + platform.extension_suffix] = cross.library(platform)
    files |= {f"{stem}.dist-info/{name}": data for name, data in information.items()}
    record = f"{stem}.dist-info/RECORD"
    lines = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    folder.mkdir(parents=True, exist_ok=True)
    wheel = folder / f"{stem}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel


def _metadata(licences: list[str]) -> bytes:
    fields = [
        "Metadata-Version: 2.4",
        f"Name: {PROJECT['name']}",
        f"Version: {PROJECT['version']}",
        f"Summary: {PROJECT['description']}",
        f"Requires-Python: {PROJECT['requires-python']}",
        "Description-Content-Type: text/markdown",
        *(f"License-File: {name}" for name in licences),
        *(f"Requires-Dist: {need}" for need in PROJECT["dependencies"]),
    ]
    for extra, needs in PROJECT["optional-dependencies"].items():
        fields.append(f"Provides-Extra: {extra}")
        for name, _, marker in (need.partition(";") for need in needs):
            fields.append(f'Requires-Dist: {name}; {marker and f"({marker.strip()}) and "}extra == "{extra}"')
    return "\n".join([*fields, "", (ROOT / PROJECT["readme"]).read_text("utf-8")]).encode()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
