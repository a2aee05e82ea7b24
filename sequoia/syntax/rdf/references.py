"""Resolves relative IRIs (RFC 3986, §5.2). Unlike `urllib`, this takes a base of any scheme."""

from __future__ import annotations

from sequoia.syntax.text import has_scheme


def resolve(base: str, reference: str) -> str:
    """`base` has no fragment."""
    if reference[:1] == ":" or has_scheme(reference):
        return reference
    if reference[:1] in ("", "#"):
        return base + reference
    base = base.partition("?")[0]
    if reference[0] == "?":
        return base + reference
    start = base.index(":") + 1 if has_scheme(base) else 0
    if reference.startswith("//"):
        return base[:start] + reference
    folder = base[start:]
    if folder.startswith("//"):
        authority, _, below = folder[2:].partition("/")
        start, folder = start + 2 + len(authority), "/" + below
    path = reference.partition("#")[0].partition("?")[0]
    rest = reference[len(path) :]
    if path[0] == "/":
        folder, path = "/", path[1:]
    segments, steps = folder.split("/")[:-1], path.split("/")
    for step in steps:
        if step == ".." and segments not in ([], [""]):
            segments.pop()
        elif step not in (".", ".."):
            segments.append(step)
    return base[:start] + "/".join(segments + [""] * (steps[-1] in (".", ".."))) + rest
