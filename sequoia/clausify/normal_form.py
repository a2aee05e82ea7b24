# cython: annotation_typing=False
"""Class expressions to DL-clauses, by naming each subexpression only in the direction that it is used.

A *positive* atom X of C has X ⊑ C and goes in heads. A *negative* atom has C ⊑ X and goes in bodies. What
has no negative atom without a disjunction (∀, ≤, ¬) moves to the head instead, and leaves in the body the
part that has one. So a disjunction reaches only the contexts where it can matter.
"""

from __future__ import annotations

from sequoia import model
from sequoia.clausify.dl_clauses import NOTHING, THING, Atom, Constant, DLClauses, Role, inverse
from sequoia.clausify.rewriting import complement, is_horn_body, reduced
from sequoia.clausify.roles import RBox
from sequoia.clausify.universals import Universals
from sequoia.model import (
    Axiom,
    Class,
    ClassExpression,
    Individual,
    ObjectAllValuesFrom,
    ObjectComplementOf,
    ObjectHasSelf,
    ObjectIntersectionOf,
    ObjectMaxCardinality,
    ObjectMinCardinality,
    ObjectOneOf,
    ObjectPropertyExpression,
    ObjectSomeValuesFrom,
    ObjectUnionOf,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Sequence

    from sequoia.clausify.cells import Group
    from sequoia.clausify.data import DataRestrictions

# The order in which disjuncts are tried: those that make no successors and no equalities first.
_COST = {Class: 0, ObjectAllValuesFrom: 1, ObjectMaxCardinality: 3, ObjectSomeValuesFrom: 4, ObjectMinCardinality: 5}


class NormalForm:
    def __init__(
        self,
        clauses: DLClauses,
        rbox: RBox,
        universals: Universals,
        absorb: bool,
        axioms: Iterable[Axiom],
        check: Callable[[], object],
    ) -> None:
        self._check = check
        self._axioms = axioms
        self._data: DataRestrictions | None = None
        self.clauses = clauses
        self.rbox = rbox
        self.universals = universals
        self._absorb = absorb
        # What could not be translated, and why. It is weakened, so the clauses stay sound.
        self.problems: list[tuple[str, tuple[Axiom, ...]]] = []
        self.positives: dict[ClassExpression, Atom] = {model.THING: THING, model.NOTHING: NOTHING}
        self.negatives: dict[ClassExpression, Atom] = dict(self.positives)
        self.constants: dict[Individual, Constant] = {}
        self._conjunctions: dict[tuple[Atom, ...], Atom] = {}
        self._decided: dict[ClassExpression, tuple[Atom, Atom]] = {}

    @property
    def data(self) -> DataRestrictions:
        """Made on first use, so that an ontology without data does not import the datatypes."""
        if self._data is None:
            from sequoia.clausify.data import DataRestrictions

            self._data = DataRestrictions(
                self.clauses, self.rbox, self.universals, self.problems, self._axioms, self.constant
            )
        return self._data

    def data_groups(self) -> list[Group]:
        return self._data.groups() if self._data else []

    def constant(self, individual: Individual) -> Constant:
        constant = self.constants.get(individual)
        if constant is None:
            constant = self.constants[individual] = self.clauses.new_constant()
        return constant

    def is_simple(self, expression: ObjectPropertyExpression, use: str) -> bool:
        role = self.rbox.role(expression)
        if not self.rbox.chains_below(role):
            return True
        self.problems.append((f"{use} needs a simple property", self.rbox.why_not_simple(role)))
        return False

    def positive(self, c: ClassExpression) -> Atom:
        """An expression with a problem is not remembered, so that each axiom that has it is reported."""
        atom = self.positives.get(c)
        if atom is None:
            problems = len(self.problems)
            atom = self._new_positive(reduced(c))
            if len(self.problems) == problems:
                self.positives[c] = atom
        return atom

    def negative(self, c: ClassExpression) -> Atom:
        """Holds of every element of c. It says no more than c if c is a Horn body."""
        atom = self.negatives.get(c)
        if atom is None:
            problems = len(self.problems)
            atom = self._new_negative(reduced(c))
            if len(self.problems) == problems:
                self.negatives[c] = atom
        return atom

    def include(
        self,
        atoms: Iterable[Atom],
        lefts: Iterable[ClassExpression],
        rights: Iterable[ClassExpression],
        head_atoms: Sequence[Atom] = (),
    ) -> None:
        """States that the conjunction of `atoms` and `lefts` implies the disjunction of the others."""
        body = set(atoms)
        disjuncts: list[ClassExpression] = []
        stack = list(rights)
        for c in lefts:
            if is_horn_body(c):
                body.update(self._conjuncts(c))
            else:
                stack.append(ObjectComplementOf(c))
        stack.reverse()
        while stack:
            c = stack.pop()
            if type(c) is ObjectComplementOf and is_horn_body(c.operand):
                body.update(self._conjuncts(c.operand))
                continue
            c = reduced(c)
            if type(c) is ObjectUnionOf:
                stack += reversed(c.operands)
            elif type(c) is ObjectComplementOf:
                stack.append(c)
            elif c == model.THING:
                return
            elif c != model.NOTHING:
                disjuncts.append(c)
        disjuncts = list(dict.fromkeys(disjuncts))
        if len(disjuncts) + len(head_atoms) > 1:
            disjuncts = [c for c in disjuncts if not self._moves_to_body(c, body)]
        body.discard(THING)
        if NOTHING in body:
            return
        if len(disjuncts) == 1 and not head_atoms:
            self._imply(tuple(body) or (THING,), disjuncts[0])
            return
        disjuncts.sort(key=lambda c: _COST.get(type(c), 2))
        self._add(tuple(body) or (THING,), tuple(dict.fromkeys([*head_atoms, *map(self.positive, disjuncts)])))

    def _add(self, body: tuple[Atom, ...], head: tuple[Atom, ...]) -> None:
        if NOTHING in head:
            head = tuple([atom for atom in head if atom != NOTHING])
        if THING not in head and set(head).isdisjoint(body):
            self.clauses.inclusions.append((body, self.clauses.shortened(head)))

    def _conjuncts(self, c: ClassExpression) -> list[Atom]:
        if type(c) is ObjectIntersectionOf:
            return [atom for operand in c.operands for atom in self._conjuncts(operand)]
        return [self.negative(c)]

    def _moves_to_body(self, disjunct: ClassExpression, body: set[Atom]) -> bool:
        """Guards the clause with what follows from the disjunct's negation; true if that says it all."""
        if type(disjunct) is Class:
            return False
        negation = complement(disjunct)
        exact = is_horn_body(negation)
        if exact or self._absorb:
            body.update(self._conjuncts(negation))
        return exact

    def _imply(self, body: tuple[Atom, ...], c: ClassExpression) -> None:
        """body ⊑ c, for a reduced c."""
        if type(c) is ObjectIntersectionOf:
            for operand in c.operands:
                self.imply(body, operand)
        elif len(body) > 1 or type(c) is Class or type(c) is ObjectOneOf:
            self._add(body, (self.positive(c),))
        else:
            self._restrict(body[0], c)

    def imply(self, body: tuple[Atom, ...], c: ClassExpression) -> None:
        """body ⊑ c"""
        c = reduced(c)
        if type(c) is ObjectUnionOf or type(c) is ObjectComplementOf:
            self.include(body, (), (c,))
        else:
            self._imply(body, c)

    def _restrict(self, atom: Atom, c: ClassExpression) -> None:
        clauses, rbox = self.clauses, self.rbox
        if type(c) is ObjectSomeValuesFrom:
            clauses.at_least.append((atom, 1, rbox.role(c.property), self.positive(c.filler)))
        elif type(c) is ObjectAllValuesFrom:
            self.universals.add(atom, rbox.role(c.property), self.positive(c.filler))
        elif type(c) is ObjectMinCardinality:
            self.is_simple(c.property, "a cardinality restriction")
            clauses.at_least.append((atom, c.cardinality, rbox.role(c.property), self.positive(c.filler)))
        elif type(c) is ObjectMaxCardinality:
            if self.is_simple(c.property, "a cardinality restriction"):
                counted = self._counted(atom, rbox.role(c.property), c.filler)
                clauses.add_at_most(atom, c.cardinality, rbox.role(c.property), counted)
        elif type(c) is ObjectHasSelf:
            self.is_simple(c.property, "a self restriction")
            clauses.loops.append((atom, rbox.role(c.property)))
        else:
            self.data.restrict(atom, c)

    def _counted(self, atom: Atom, role: Role, filler: ClassExpression) -> Atom:
        """An atom that holds of the neighbours in `filler`. If that takes a disjunction, only they get it."""
        if is_horn_body(filler):
            return self.negative(filler)
        if filler in self._decided:
            asked, member = self._decided[filler]
        else:
            # Under nested exact cardinalities, a filler with a problem is translated exponentially often.
            self._check()
            problems = len(self.problems)
            asked, member = self.clauses.new_atom(), self.clauses.new_atom()
            self.include((asked,), (filler,), (), (member,))
            if len(self.problems) == problems:
                self._decided[filler] = asked, member
        self.universals.add(atom, role, asked)
        return member

    def _new_positive(self, c: ClassExpression) -> Atom:
        if type(c) is Class or type(c) is ObjectOneOf:
            return self._name(c, self.positives)
        if type(c) is ObjectAllValuesFrom:
            filler = self.positive(c.filler)
            return THING if filler == THING else self.universals.start(self.rbox.role(c.property), filler)
        atom = self.clauses.new_atom()
        self.imply((atom,), c)
        return atom

    def _new_negative(self, c: ClassExpression) -> Atom:
        if type(c) is Class or type(c) is ObjectOneOf:
            return self._name(c, self.negatives)
        if type(c) is ObjectSomeValuesFrom or type(c) is ObjectMinCardinality:
            return self.universals.end(self.negative(c.filler), inverse(self.rbox.role(c.property)))
        if type(c) is ObjectIntersectionOf:
            return self._intersection(self._conjuncts(c))
        if type(c) is ObjectUnionOf:
            return self.clauses.union([self.negative(operand) for operand in c.operands])
        if type(c) is ObjectHasSelf:
            if not self.is_simple(c.property, "a self restriction"):
                return NOTHING
            atom = self.clauses.new_atom()
            self.clauses.loop_classes.append((self.rbox.role(c.property), atom))
            return atom
        if type(c) is model.DataSomeValuesFrom or type(c) is model.DataMinCardinality:
            return self.data.negative(c.property, c.filler)
        return THING

    def _name(self, c: Class | ObjectOneOf, known: dict[ClassExpression, Atom]) -> Atom:
        atom = known.get(c)
        if atom is None:
            atom = self.positives[c] = self.negatives[c] = self.clauses.new_atom()
            if type(c) is ObjectOneOf:
                constant = self.constant(c.individuals[0])
                self.clauses.nominals.append((atom, constant))
                self.clauses.class_facts.append((atom, constant))
        return atom

    def _intersection(self, atoms: Iterable[Atom]) -> Atom:
        body = tuple(sorted(set(atoms) - {THING}))
        if len(body) < 2:
            return body[0] if body else THING
        if body not in self._conjunctions:
            self._conjunctions[body] = self.clauses.new_atom()
            self.clauses.inclusions.append((body, (self._conjunctions[body],)))
        return self._conjunctions[body]
