# cython: infer_types=True
"""The context structure as a Python object."""

from __future__ import annotations

import cython
from cython.cimports.sequoia.clauses.checks import CHECKED
from cython.cimports.sequoia.clauses.containers import Flag, Vec
from cython.cimports.sequoia.clauses.index import check_sizes, index_clauses, take_sightings
from cython.cimports.sequoia.clauses.terms import HOLDS, OPEN, THING, WITNESS, Atom, Literal, Truth, X, class_atom
from cython.cimports.sequoia.saturation.core import context_with_core
from cython.cimports.sequoia.saturation.engine import Job, guarded
from cython.cimports.sequoia.saturation.extension import add_individuals, extend
from cython.cimports.sequoia.saturation.questions import can_be, is_satisfiable, representative, settle
from cython.cimports.sequoia.saturation.state import ContextP, StructureP, context_of

from sequoia.clauses.budget import OverBudgetError
from sequoia.clauses.index import Source
from sequoia.errors import LimitError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Sequence
    from typing import Any

    from sequoia.clausify.dl_clauses import DLClauses

STRATEGIES = ("tuned", "eager", "cautious")
SWITCHES = (
    "disjunct-names",
    "equality-names",
    "arrival-order",
    "clashes",
    "parking",
    "merging",
    "models",
)
RULE_NAMES = ("Core", "Hyper", "Eq", "Ineq", "Factor", "Elim", "Pred", "Succ", "Join", "Nom", "Key")


class Saturation:
    """Answers questions about `clauses`, and follows them as they grow.

    `check` is called often during work. What it raises ends the call, and leaves the saturation unusable.
    A question that reaches a context past its `budget` raises OverBudgetError; others can still be asked.
    """

    if TYPE_CHECKING:
        _owned: Any
        _owned_index: Any

    def __init__(
        self, clauses: DLClauses, strategy: str, disabled: Collection[str], budget: int, check: Callable[[], object]
    ) -> None:
        self._source = Source(clauses, check)
        self._check = check
        self._failure: BaseException | None = None
        self._watched: list[int] = []
        # All answers share these objects, instead of each making its own.
        self._numbers: list[int] = []
        d = self._d = self._owned.make()
        d.index = self._owned_index.make()
        d.owner = cython.cast(cython.p_void, self)
        d.poll = _poll
        d.budget = budget
        # The first disjunct atom (assumption.py).
        d.index.disjuncts.push(class_atom(WITNESS, 0))
        d.strategy = STRATEGIES.index(strategy)
        d.index.name_disjuncts = "disjunct-names" not in disabled
        d.use.name_equalities = "equality-names" not in disabled
        d.use.arrival_order = "arrival-order" not in disabled
        d.use.clashes = "clashes" not in disabled
        d.use.park = "parking" not in disabled
        d.use.merge = "merging" not in disabled
        d.use.models = "models" not in disabled

    def update(self) -> None:
        """Takes in the clauses added since the last call."""
        try:
            self._run(_update, self, None)
        finally:
            self._was_interrupted = False

    def is_satisfiable(self, atom: int) -> bool:
        """Whether some model has an element in the atom."""
        return bool(self._run(_is_satisfiable, self, atom))

    def watch(self, atoms: list[int]) -> None:
        """Chooses the atoms that `subsumers` and `types` report, each by its position here. It must not change."""
        if atoms is self._watched:
            return
        for atom in self._watched:
            self._d.index.atom_rules[atom].answer = 0
        self._watched = atoms
        self._numbers += range(len(self._numbers), len(atoms))
        for position, atom in enumerate(atoms):
            self._d.index.atom_rules[atom].answer = position + 1

    def subsumers(self, atom: int) -> list[int] | None:
        """The watched atoms that hold of every element of `atom`; None if it has none."""
        answer: list[int] | None = self._run(_subsumers, self, atom)
        return answer

    def types(self, constant: int) -> list[int] | None:
        """The watched atoms that hold of the constant; None if it is exhausted. The clauses must be consistent."""
        answer: list[int] | None = self._run(_types, self, constant)
        return answer

    def can_be(self, constant: int, atom: int) -> bool:
        """Whether some model has the constant in the atom."""
        return bool(self._run(_can_be, self, (constant, atom)))

    def sole_parents(self, atoms: Sequence[int]) -> list[int]:
        """For each atom that is watched and in the body of just one clause, B(x) → C(x), the atom C; else -1."""
        parents = []
        for atom in atoms:
            rules = self._d.index.atom_rules.at(atom)
            others = rules.joints.size() + rules.functions.size() + rules.universals.size()
            is_sole: Flag = rules.answer and rules.told.size() == 1 and not others and not rules.rare
            rules.is_link = is_sole
            parents.append(rules.told[0] if is_sole else -1)
        return parents

    def sightings(self) -> Any:
        """What both engines have found possible of the individuals since the last call."""
        return take_sightings(self._d.index)

    def forget_model(self) -> None:
        """For new clauses that say more than the old ones did."""
        self._d.has_ground_model = False

    def is_halted(self) -> bool:
        return bool(self._d.halted)

    def weight(self) -> int:
        """About how much it holds, in certain literals."""
        d = self._d
        return int(d.unit_count + 4 * d.clause_count + 16 * d.contexts.size())

    def sizes(self) -> dict[str, int]:
        return {"contexts": self._d.contexts.size(), "clauses": self._d.unit_count + self._d.clause_count}

    def inferences(self) -> dict[str, int]:
        counts = {}
        for rule, name in enumerate(RULE_NAMES):
            counts[name] = self._d.inferences[rule]
        return counts

    def _halt(self, error: Any) -> None:
        self._d.halted = True
        self._failure = error
        self._was_interrupted = False

    def _interrupt(self, error: Any) -> None:
        """The engines stop by their usual ways out, so they can go on later (edits/editing.py)."""
        self._halt(error)
        self._was_interrupted = True

    def _run(self, job: Job, owner: object, argument: object) -> Any:
        """`job(owner, argument)`, with whatever halted the engine meanwhile, or before, as its exception."""
        try:
            answer = None if self._d.halted else guarded(job, owner, argument)
        except OverBudgetError:
            if not self._d.halted:
                raise
        except BaseException as error:
            self._halt(error)
        if self._d.out_of_terms:
            raise LimitError("reasoning needs more constants, nodes or equalities than can be numbered")
        if self._failure is not None:
            raise self._failure
        self._d.newly_wanted.clear()
        return answer


def is_checked_build() -> bool:
    return bool(CHECKED)


def _poll(owner: cython.p_void) -> Flag:
    saturation: Saturation = cython.cast(Saturation, owner)
    try:
        saturation._check()
    except BaseException as error:
        saturation._interrupt(error)
    return saturation._d.halted


def _update(owner: Any, _: object) -> Any:
    self: Saturation = owner
    d = self._d
    check_sizes(self._source.clauses)
    add_individuals(d, self._source.clauses.constant_count)
    if not d.halted:
        index_clauses(d.index, self._source)
        extend(d)


def query_context(d: StructureP, atom: Atom) -> ContextP:
    atoms = cython.declare(Vec[Literal])
    atoms.push(class_atom(THING, X))
    atoms.push(class_atom(atom, X))
    q = context_with_core(d, atoms.pointer())
    q.is_asked = True
    return q


def _is_satisfiable(owner: Any, atom: Any) -> Any:
    self: Saturation = owner
    return decided(is_satisfiable(self._d, query_context(self._d, atom)))


def _subsumers(owner: Any, atom: Any) -> Any:
    self: Saturation = owner
    q = query_context(self._d, atom)
    return _answers(self, q) if decided(settle(self._d, q)) else None


def _types(owner: Any, constant: Any) -> Any:
    self: Saturation = owner
    q = context_of(self._d, self._d.index.individuals[constant])
    return _answers(self, q) if settle(self._d, q) == HOLDS else None


def _can_be(owner: Any, question: Any) -> Any:
    self: Saturation = owner
    constant, atom = question
    return decided(can_be(self._d, context_of(self._d, self._d.index.individuals[constant]), atom))


def decided(answer: Truth) -> Any:
    if answer == OPEN:
        raise OverBudgetError
    return answer == HOLDS


def _answers(self: Saturation, q: ContextP) -> Any:
    d = self._d
    q.has_answered = True
    q = representative(d, q)
    found = []
    for atom in q.atoms:
        answer = d.index.atom_rules[atom].answer
        if answer and (not q.store or q.certain.contains(class_atom(atom, q.centre))):
            found.append(self._numbers[answer - 1])
    return found
