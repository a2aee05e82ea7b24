"""Checks the arguments of a construct against the annotations of its fields."""

from __future__ import annotations

import sys

from sequoia.base_errors import LimitError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection, Iterable
    from typing import Any

CARDINALITY_LIMIT = 2**31 - 1
# Hashing and comparing recurse in C, as the compiled modules do, so nothing much deeper may ever be built.
NESTING_LIMIT = 300
TOO_DEEP = f"expressions are nested more than {NESTING_LIMIT} deep"
# Reasoning puts a few levels of its own around an expression.
_SPARE_LEVELS = 20
# The kinds of construct that can hold an expression or an annotation.
NESTING_KINDS: set[type] = set()
NESTING_HINTS = frozenset(
    [form.format(kind) for kind in ("ClassExpression", "DataRange", "Annotation") for form in ("{}", "tuple[{}, ...]")]
)


class Fields:
    """`accepted` holds the argument types that have passed and that need no look at the values."""

    def __init__(self, construct: Any) -> None:
        self._name = construct.__name__
        kinds = [kind.__name__ for kind in construct.__subclasses__() if _is_owl(kind)]
        if kinds:
            raise TypeError(f"{self._name} is abstract; use one of {', '.join(kinds)}")
        # An axiom is part of nothing, so it cannot add to a nest.
        self._nests = construct in NESTING_KINDS and not any(base.__name__ == "Axiom" for base in construct.__mro__)
        self.accepted: set[tuple[type, ...]] = set()
        # For each field: its name, the types of what it holds, and whether it holds several.
        self._fields: list[tuple[str, tuple[type, ...], bool]] = []
        owner = next((base for base in construct.__mro__ if getattr(base, "__annotations__", None)), construct)
        scope = {"str": str, "int": int, "object": object, **vars(sys.modules[owner.__module__])}
        # Other packages use constructs as plain records, which no user builds.
        hints = owner.__annotations__ if _is_owl(owner) else dict.fromkeys(owner.__annotations__, "object")
        for name, annotation in hints.items():
            held = annotation.removeprefix("tuple[").removesuffix(", ...]")
            self._fields.append((name, tuple([scope[kind] for kind in held.split(" | ")]), held != annotation))

    def checked(self, parts: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
        """The fields in order, with each collection as a tuple."""
        if named:
            parts += tuple([named.pop(name) for name, _, _ in self._fields[len(parts) :] if name in named])
        if named or len(parts) != len(self._fields):
            wanted = [f"[{name}]" if several else name for name, _, several in self._fields]
            raise TypeError(f"{self._name} takes ({', '.join(wanted)})")
        values = []
        types_suffice = True
        for (name, kinds, several), value in zip(self._fields, parts, strict=True):
            if several:
                types_suffice = False
                # A construct is a tuple too, but not a collection of constructs.
                if type(value) is not tuple:
                    if isinstance(value, str | bytes) or hasattr(value, "parts") or not hasattr(value, "__iter__"):
                        raise _mismatch(f"{self._name}.{name}", kinds, value, "a list of ")
                    value = tuple(value)
                for item in value:
                    if not isinstance(item, kinds):
                        raise _mismatch(f"an item of {self._name}.{name}", kinds, item)
            elif not isinstance(value, kinds) or (int in kinds and type(value) is bool):
                raise _mismatch(f"{self._name}.{name}", kinds, value)
            elif int in kinds and isinstance(value, int):
                types_suffice = False
                if not 0 <= value <= CARDINALITY_LIMIT:
                    raise ValueError(f"{self._name}.{name}: expected 0 to {CARDINALITY_LIMIT:,}, found {value}")
            values.append(value)
        if self._nests and (depth := depth_of(values)):
            types_suffice = False
            if depth >= NESTING_LIMIT + _SPARE_LEVELS:
                raise LimitError(f"{self._name}: {TOO_DEEP}")
        if types_suffice:
            self.accepted.add(tuple(map(type, values)))
        return tuple(values)


def depth_of(parts: Iterable[Any]) -> int:
    """The levels of `NESTING_KINDS` in some fields. A part that is shared is looked at once for each level."""
    depth = 0
    while True:
        level = {
            id(item): item
            for part in parts
            for item in (part if type(part) is tuple else (part,))
            if type(item) in NESTING_KINDS
        }
        if not level:
            return depth
        depth += 1
        parts = [part for item in level.values() for part in item]


def _is_owl(construct: type) -> bool:
    return construct.__module__.startswith("sequoia.model.")


def expect(arguments: Collection[object], *kinds: type) -> None:
    """Raises TypeError unless each argument is of one of the kinds. There may be millions."""
    for kind in set(map(type, arguments)):
        if not issubclass(kind, kinds):
            raise _mismatch("wrong argument", kinds, next(each for each in arguments if type(each) is kind))


def _mismatch(place: str, kinds: tuple[type, ...], found: object, shape: str = "") -> TypeError:
    shown = repr(found)
    shown = shown if len(shown) <= 100 else shown[:100] + "..."
    return TypeError(f"{place}: expected {shape}{' or '.join([kind.__name__ for kind in kinds])}, found {shown}")
