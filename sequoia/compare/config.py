"""Chooses the entrants, from those built in and those that a TOML file describes."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sequoia.compare.entrants import BUILT_IN, Entrant
from sequoia.compare.records import SetupError

# For each key of the config file: whether it takes a list, the form of a value, and that form in words.
_KEYS = {
    "command": (True, r"(?s).*", "a list of strings"),
    "interface": (False, "ore|sequoia|konclude", "ore, sequoia or konclude"),
    "options": (True, r"(?s).*", "a list of strings"),
    "factory": (False, r"[\w.$]+", "the name of a Java class"),
    "maven": (True, r"[\w.-]+:[\w.-]+:[\w.-]+", "a list of GROUP:NAME:VERSION"),
    "classpath": (True, r".+", "a list of paths"),
    "profile": (False, "EL|QL|RL", "EL, QL or RL"),
}


def choose(names: Sequence[str], config: Path | None) -> list[Entrant]:
    known = BUILT_IN | (_read_config(config) if config else {})
    for name in names:
        if name not in known:
            raise SetupError(f"unknown reasoner {name!r}; expected one of {', '.join(known)}, or add it with --config")
    return [known[name] for name in dict.fromkeys(names)]


def _read_config(path: Path) -> dict[str, Entrant]:
    try:
        tables = tomllib.loads(path.read_text(encoding="utf-8"))
        return {name: _entrant(name, table, path.absolute().parent) for name, table in tables.items()}
    except ValueError as error:
        raise SetupError(f"{path}: {error}") from error


def _entrant(name: str, table: object, folder: Path) -> Entrant:
    if not isinstance(table, dict) or not re.fullmatch(r"[^\W_][\w.+-]*", name) or name == "reference":
        raise ValueError(f"expected a table for each reasoner, with a plain name such as [mine], found {name!r}")
    fields: dict[str, Any] = {}
    for key, value in table.items():
        if key not in _KEYS:
            raise ValueError(f"[{name}] has the unknown key {key!r}; expected {', '.join(_KEYS)}")
        is_list, form, words = _KEYS[key]
        items = value if isinstance(value, list) else [value]
        if is_list != isinstance(value, list) or not all(isinstance(i, str) and re.fullmatch(form, i) for i in items):
            raise ValueError(f"[{name}] {key}: expected {words}, found {value!r}")
        fields[key] = tuple(items) if is_list else value
    if bool(fields.get("command")) == bool(fields.get("factory")):
        raise ValueError(f"[{name}] needs either command or factory")
    if "factory" in fields and ("interface" in fields or not (fields.get("maven") or fields.get("classpath"))):
        raise ValueError(f"[{name}] has a factory, so it needs maven or classpath, and takes no interface")
    fields["classpath"] = tuple(str(folder / entry) for entry in fields.get("classpath", ()))
    fields["command"] = tuple(str(folder / w) if w.startswith(("./", "../")) else w for w in fields.get("command", ()))
    return Entrant(name, **fields)
