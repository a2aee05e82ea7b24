"""The base of every entity, expression and axiom.

A construct is declared like a frozen dataclass, and stored as the tuple `(its class, *its fields)`.
Hashing and comparing then run in C, and start-up imports neither `dataclasses` nor `typing`.
Fields are checked against their annotations, so nothing downstream meets an ill-formed construct.
"""

from __future__ import annotations

from sequoia.model.fields import NESTING_HINTS, NESTING_KINDS, Fields, depth_of

# Pickling takes several frames for each level, so a construct that is deeper than this is flattened first.
_PICKLED_LEVELS = 30

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, ClassVar, dataclass_transform

    @dataclass_transform(frozen_default=True)
    class Construct:
        __match_args__: ClassVar[tuple[str, ...]]

        def parts(self) -> tuple[Any, ...]: ...

else:
    # What `namedtuple` reads its fields with. Importing `collections` would take a millisecond.
    from _collections import _tuplegetter

    class _ConstructType(type):
        def __new__(cls, name: str, bases: tuple[type, ...], namespace: dict[str, Any]) -> type:
            # The modules postpone their annotations, so these are strings in the namespace in every version.
            hints = namespace.get("__annotations__", {})
            namespace.update(__slots__=(), _fields=None)
            if hints:
                namespace["__match_args__"] = tuple(hints)
            for position, field in enumerate(hints, 1):
                namespace[field] = _tuplegetter(position, None)
            made = super().__new__(cls, name, bases, namespace)
            if not (NESTING_KINDS.isdisjoint(bases) and NESTING_HINTS.isdisjoint(hints.values())):
                NESTING_KINDS.add(made)
            return made

    class Construct(tuple, metaclass=_ConstructType):
        __match_args__ = ()

        def __new__(cls, *parts: Any, **named: Any) -> Construct:
            fields = cls._fields
            if fields is None:
                fields = cls._fields = Fields(cls)
            if named or tuple(map(type, parts)) not in fields.accepted:
                parts = fields.checked(parts, named)
            return tuple.__new__(cls, (cls, *parts))

        def parts(self) -> tuple[Any, ...]:
            """The fields, in the order of the functional syntax."""
            return self[1:]

        def __reduce__(self) -> tuple[Any, ...]:
            if type(self) in NESTING_KINDS and depth_of(self) > _PICKLED_LEVELS:
                from sequoia.model.flattening import flattened, rebuilt

                return rebuilt, (flattened(self),)
            return type(self), self[1:]

        def __repr__(self) -> str:
            from sequoia.model.flattening import spelt_out

            return spelt_out(self)
