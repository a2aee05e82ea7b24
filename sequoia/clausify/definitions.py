# cython: annotation_typing=False
"""Finds the classes that only abbreviate an expression.

For such an A ≡ C, the positive atom of A implies C, and C implies a separate negative atom. Recognising A
then does not unfold it again: no second successor for an existential that is already met, and no
consequences from choosing A in a disjunction. Reading A as C gives a model, provided no definition is cyclic.
"""

from __future__ import annotations

from sequoia.model import (
    NOTHING,
    THING,
    Axiom,
    Class,
    ClassExpression,
    DisjointUnion,
    EquivalentClasses,
    ObjectUnionOf,
)
from sequoia.model.signature import Signature

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_DEFINING = (EquivalentClasses, DisjointUnion)


def as_definition(axiom: Axiom) -> tuple[Class, ClassExpression] | None:
    if type(axiom) is DisjointUnion:
        return axiom.union, ObjectUnionOf(axiom.operands)
    if type(axiom) is EquivalentClasses and len(axiom.operands) == 2:
        for name, meaning in (axiom.operands, axiom.operands[::-1]):
            if type(name) is Class and type(meaning) is not Class:
                return name, meaning
    return None


def acyclic_definitions(axioms: Iterable[Axiom]) -> dict[Class, ClassExpression]:
    definitions: dict[Class, ClassExpression] = {}
    for axiom in axioms:
        definition = type(axiom) in _DEFINING and as_definition(axiom)
        if definition and definition[0] not in (THING, NOTHING):
            definitions.setdefault(*definition)
    # A depth-first search, which takes out each class that it meets again on its own path.
    on_path: dict[Class, bool] = {}
    stack: list[tuple[Class, bool]] = [(name, True) for name in definitions]
    while stack:
        name, entering = stack.pop()
        if not entering:
            on_path[name] = False
        elif on_path.get(name):
            definitions.pop(name, None)
        elif name not in on_path:
            on_path[name] = True
            stack.append((name, False))
            stack += [(used, True) for used in Signature([definitions[name]]).of(Class) if used in definitions]
    return definitions
