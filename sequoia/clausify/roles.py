# cython: annotation_typing=False
"""The RBox: numbers the properties, closes their hierarchy, and checks simplicity and regularity."""

from __future__ import annotations

from sequoia.clausify.dl_clauses import DLClauses, Role, inverse
from sequoia.model import (
    TOP_DATA_PROPERTY,
    TOP_OBJECT_PROPERTY,
    Axiom,
    DataProperty,
    EquivalentDataProperties,
    EquivalentObjectProperties,
    InverseObjectProperties,
    ObjectInverseOf,
    ObjectPropertyChain,
    ObjectPropertyExpression,
    SubDataPropertyOf,
    SubObjectPropertyOf,
    SymmetricObjectProperty,
    TransitiveObjectProperty,
    Violation,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

Property = ObjectPropertyExpression | DataProperty
Chain = tuple[tuple[Role, ...], Role, Axiom]

OBJECT_INCLUSIONS = frozenset(
    [
        SubObjectPropertyOf,
        EquivalentObjectProperties,
        InverseObjectProperties,
        SymmetricObjectProperty,
        TransitiveObjectProperty,
    ]
)
ROLE_INCLUSIONS = OBJECT_INCLUSIONS | {SubDataPropertyOf, EquivalentDataProperties}
_TOPS = frozenset([TOP_OBJECT_PROPERTY, ObjectInverseOf(TOP_OBJECT_PROPERTY), TOP_DATA_PROPERTY])


def inverse_of(expression: ObjectPropertyExpression) -> ObjectPropertyExpression:
    if isinstance(expression, ObjectInverseOf):
        return expression.property
    return ObjectInverseOf(expression)  # type: ignore[arg-type]


def _inclusions(axiom: Axiom) -> list[tuple[tuple[Property, ...], Property]]:
    if type(axiom) is SubObjectPropertyOf or type(axiom) is SubDataPropertyOf:
        sub = axiom.sub_property
        return [(sub.properties if isinstance(sub, ObjectPropertyChain) else (sub,), axiom.super_property)]
    if type(axiom) is InverseObjectProperties:
        first, second = axiom.first, inverse_of(axiom.second)
        return [((first,), second), ((second,), first)]
    if type(axiom) is SymmetricObjectProperty:
        return [((inverse_of(axiom.property),), axiom.property)]
    if type(axiom) is TransitiveObjectProperty:
        return [((axiom.property, axiom.property), axiom.property)]
    operands: tuple[Property, ...] = axiom.parts()[0]
    return [((operands[position - 1],), operand) for position, operand in enumerate(operands)]


class RBox:
    """Everything here is closed under inversion: R₁∘…∘Rₙ ⊑ R comes with Rₙ⁻∘…∘R₁⁻ ⊑ R⁻."""

    def __init__(self, clauses: DLClauses, axioms: Iterable[Axiom], check: Callable[[], object]) -> None:
        self._clauses = clauses
        self._sub_roles = clauses.sub_roles
        self._check = check
        self.roles: dict[Property, Role] = {}
        # The top property is read as W∘W⁻, for a role W from every element to one hub.
        self.hub_role: Role | None = None
        self._told: dict[Role, list[tuple[Role, Axiom]]] = {}
        self._chains: dict[Role, list[Chain]] = {}
        self._chains_below: dict[Role, list[Chain]] = {}
        for axiom in axioms:
            for word, sup in _inclusions(axiom):
                if sup not in _TOPS:
                    self._add(tuple([self.role(letter) for letter in word]), self.role(sup), axiom)
        for role in self._told:
            check()
            clauses.sub_roles[role] = list(self._paths_down(role))

    def role(self, expression: Property) -> Role:
        role = self.roles.get(expression)
        if role is not None:
            return role
        if type(expression) is ObjectInverseOf:
            return inverse(self.role(expression.property))
        role = self.roles[expression] = self._clauses.new_role()
        if type(expression) is DataProperty:
            self._clauses.data_roles.append(role)
        elif expression == TOP_OBJECT_PROPERTY:
            hub = self.hub_role = self._clauses.new_role()
            self._add((hub, inverse(hub)), role, TransitiveObjectProperty(expression))
        return role

    def _add(self, word: tuple[Role, ...], sup: Role, axiom: Axiom) -> None:
        if len(word) == 1:
            self._told.setdefault(sup, []).append((word[0], axiom))
            self._told.setdefault(inverse(sup), []).append((inverse(word[0]), axiom))
            return
        for letters, target in ((word, sup), (tuple([inverse(letter) for letter in word[::-1]]), inverse(sup))):
            self._chains.setdefault(target, []).append((letters, target, axiom))

    def _paths_down(self, role: Role) -> dict[Role, tuple[Role, Axiom] | None]:
        """The sub-roles, each with the step by which a shortest path reaches it."""
        steps: dict[Role, tuple[Role, Axiom] | None] = {role: None}
        queue = [role]
        for current in queue:
            for sub, axiom in self._told.get(current, ()):
                if sub not in steps:
                    steps[sub] = (current, axiom)
                    queue.append(sub)
        return steps

    def _inclusion_axioms(self, sub: Role, sup: Role) -> list[Axiom]:
        steps = self._paths_down(sup)
        axioms = []
        while step := steps[sub]:
            sub, axiom = step
            axioms.append(axiom)
        return axioms

    def is_sub_role(self, sub: Role, sup: Role) -> bool:
        return sub in self._sub_roles[sup]

    def are_equivalent(self, first: Role, second: Role) -> bool:
        return self.is_sub_role(first, second) and self.is_sub_role(second, first)

    def chains_below(self, role: Role) -> list[Chain]:
        """The chains that imply the role. It is simple if there are none."""
        chains = self._chains_below.get(role)
        if chains is None:
            chains = [chain for sub in self._sub_roles[role] for chain in self._chains.get(sub, ())]
            self._chains_below[role] = chains
        return chains

    def why_not_simple(self, role: Role) -> tuple[Axiom, ...]:
        _, target, axiom = self.chains_below(role)[0]
        return (axiom, *self._inclusion_axioms(target, role))

    def inner_word(self, chain: Chain) -> tuple[Role, ...]:
        """The letters of a chain without the one at an end that may repeat its target, or both if transitive."""
        word, target, _ = chain
        first, last = self.are_equivalent(word[0], target), self.are_equivalent(word[-1], target)
        if first and last and len(word) == 2:
            return ()
        return word[1:] if first else word[:-1] if last else word

    def irregularities(self) -> list[Violation]:
        """The chains that depend on themselves. No finite automaton need exist for those."""
        found: dict[Axiom, Violation] = {}
        acyclic: set[Role] = set()
        for chains in self._chains.values():
            for chain in chains:
                self._check()
                if chain[2] not in found and not self._ends(chain[1], acyclic):
                    cycle = self._cycle(chain)
                    if cycle is not None:
                        causes = tuple(dict.fromkeys(axiom for axiom in cycle if axiom != chain[2]))
                        reason = "the property hierarchy is not regular: this chain depends on its own super-property"
                        found[chain[2]] = Violation(chain[2], reason, causes)
        return list(found.values())

    def _inner_letters(self, role: Role) -> Iterator[Role]:
        return (letter for chain in self.chains_below(role) for letter in self.inner_word(chain))

    def _ends(self, start: Role, acyclic: set[Role]) -> bool:
        """Whether no cycle lies below the role. The search has its own stack, since chains may nest to any depth."""
        path = {} if start in acyclic else {start: self._inner_letters(start)}
        while path:
            letter = next(path[next(reversed(path))], None)
            if letter is None:
                self._check()
                acyclic.add(path.popitem()[0])
            elif letter in path:
                return False
            elif letter not in acyclic:
                path[letter] = self._inner_letters(letter)
        return True

    def _cycle(self, start: Chain) -> list[Axiom] | None:
        steps: dict[Chain, tuple[Chain, Role]] = {}
        queue = [start]
        for chain in queue:
            for letter in self.inner_word(chain):
                for below in self.chains_below(letter):
                    if below not in steps:
                        steps[below] = (chain, letter)
                        queue.append(below)
        if start not in steps:
            return None
        axioms: list[Axiom] = []
        chain = start
        while True:
            above, letter = steps[chain]
            axioms += [chain[2], *self._inclusion_axioms(chain[1], letter)]
            chain = above
            if chain == start:
                return axioms
