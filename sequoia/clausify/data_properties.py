"""Which data properties can share a value in a way that matters: those that axioms relate."""

from __future__ import annotations

from sequoia.model import (
    TOP_DATA_PROPERTY,
    Construct,
    DataProperty,
    DisjointDataProperties,
    EquivalentDataProperties,
    SubDataPropertyOf,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence


class Relatives:
    def __init__(self, axioms: Iterable[Construct]) -> None:
        self._neighbours: dict[DataProperty, list[DataProperty]] = {}
        for axiom in axioms:
            if type(axiom) is SubDataPropertyOf:
                self._relate(axiom.parts())
            elif type(axiom) is EquivalentDataProperties or type(axiom) is DisjointDataProperties:
                self._relate(axiom.operands)

    def _relate(self, properties: Sequence[DataProperty]) -> None:
        related = [p for p in properties if p != TOP_DATA_PROPERTY]
        for p in related[1:]:
            self._neighbours.setdefault(p, []).append(related[0])
            self._neighbours.setdefault(related[0], []).append(p)

    def of(self, data_property: DataProperty) -> list[DataProperty]:
        """The property and all that are related to it, however indirectly."""
        found, seen = [data_property], {data_property}
        for p in found:
            for q in self._neighbours.get(p, ()):
                if q not in seen:
                    seen.add(q)
                    found.append(q)
        return found
