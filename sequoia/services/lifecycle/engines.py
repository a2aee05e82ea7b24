"""Chooses the engine for each question, by work counted and never by the clock.

The calculus goes first. A question that reaches an exhausted context goes to the tableau. If that runs out of
steps too, both start again with larger budgets, so the cost stays within a constant factor of the better one's.
"""

from __future__ import annotations

from sequoia.clauses.budget import OverBudgetError
from sequoia.clauses.index import check_sizes
from sequoia.clausify.dl_clauses import DLClauses
from sequoia.errors import LimitError
from sequoia.saturation.engine import Saturation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Iterable, Sequence
    from typing import Any, TypeVar

    from sequoia.clausify.growth import Growth
    from sequoia.clausify.names import Names
    from sequoia.clausify.rules.facts import Sightings
    from sequoia.tableau.engine import Tableau

    Answer = TypeVar("Answer")
    # For each state of an automaton, its roles and where they lead.
    Moves = Sequence[Sequence[tuple[int, int]]]
    # For each constant, the number of its set of values; and those sets, by number.
    Values = tuple[list[int], dict[int, list[int]]]

ENGINES = ("auto", "calculus", "tableau")

# Conclusions for one context in one test, and steps of the tableau for one individual or one test.
BUDGETS = (20_000, 2_000_000)
_GROWTH = 8
_NO_LIMIT = 1 << 60
# How many classes are tested together; few where there is no budget to end a test that turns out hard.
_GROUP, _GROUP_WITHOUT_BUDGET = 128, 4


class Settings:
    def __init__(
        self, engine: str, strategy: str, disabled: Collection[str], trace: Callable[[str], object] | None
    ) -> None:
        self.engine = engine
        self.strategy = strategy
        self.disabled = frozenset(disabled)
        self.trace = trace
        self.calculus_budget, self.tableau_budget = BUDGETS


class Engines:
    """`names` are needed only for a trace."""

    def __init__(
        self, clauses: DLClauses, settings: Settings, check: Callable[[], object], names: Names | None
    ) -> None:
        self._names = names
        self._clauses = clauses
        self._settings = settings
        self._check = check
        self._scale = 1 if settings.engine == "auto" else _NO_LIMIT
        self._watched: list[int] = []
        self._tableau: Tableau | None = None
        self._tableau_questions = 0
        # The tableau's node for each atom that has one (tableau/bounds.py).
        self._samples: dict[int, int] = {}
        # The sightings behind the answers so far go with the engines that made them.
        self.has_restarted = False
        self._reads_paths = settings.engine != "calculus" and "paths" not in settings.disabled
        largest = _GROUP if settings.engine == "auto" else _GROUP_WITHOUT_BUDGET
        self._group_size = 1 if "groups" in settings.disabled else largest
        self._saturation = self._new_saturation()

    @staticmethod
    def can_hold(clauses: DLClauses) -> bool:
        try:
            check_sizes(clauses)
        except LimitError:
            return False
        return True

    def update(self, watched: list[int] | None) -> None:
        """Takes in new clauses, and may choose the atoms that `subsumers` and `types` report by position."""
        self._watched = self._watched if watched is None else watched
        self._saturation.update()
        self._saturation.watch(self._watched)
        if self._tableau:
            self._tableau.update()

    def start_edit(self) -> None:
        from sequoia.saturation.edits.editing import start_edit

        start_edit(self._saturation, self._settings.engine != "tableau")

    def retire(self, has_rules: bool) -> bool:
        """Takes out the retired clauses; false if that cannot be done.

        The instances of rules leave out the conditions that were certain, so they do not survive doubts about those.
        """
        from sequoia.saturation.edits.editing import retire

        outcome = retire(self._saturation)
        if outcome is None or (has_rules and any(outcome)):
            return False
        if any(outcome):
            self._tableau = None
        return True

    def finish_edit(self, growth: Growth | None) -> tuple[set[int], list[int]]:
        """The atoms and the constants whose answers may have changed."""
        from sequoia.saturation.edits.editing import finish_edit

        doubted: tuple[set[int], list[int]] = finish_edit(self._saturation, self._settings.engine != "tableau", growth)
        return doubted

    def resume(self) -> bool:
        """After a call was cut short; false if the engines cannot go on."""
        from sequoia.saturation.edits.editing import resume

        if self._saturation.is_halted():
            self._tableau = None
        return bool(resume(self._saturation))

    def weight(self) -> int:
        return self._saturation.weight() + (self._tableau.weight() if self._tableau else 0)

    def is_satisfiable(self, atom: int) -> bool:
        return self._ask(lambda engine: engine.is_satisfiable(atom))

    def subsumers(self, atom: int) -> list[int] | None:
        return self._ask(lambda engine: engine.subsumers(atom))

    def types(self, constants: Sequence[int], counted: Callable[[Iterable[int]], Iterable[int]]) -> list[list[int]]:
        """The tableau is told of all that are left to it at once, so that it can do the easy tests first."""
        answers: dict[int, list[int]] = {}

        def ask(engine: Saturation | Tableau) -> None:
            left = [constant for constant in constants if constant not in answers]
            if not isinstance(engine, Saturation):
                self._tableau_questions += len(left) - 1
                engine.try_types(left)
            for constant in counted(left):
                if (answer := engine.types(constant)) is not None:
                    answers[constant] = answer
            if not answers.keys() >= set(left):
                raise OverBudgetError

        self._ask(ask)
        return [answers[constant] for constant in constants]

    def can_be(self, constant: int, atom: int) -> bool:
        return self._ask(lambda engine: engine.can_be(constant, atom))

    def bound_values(self, moves: Moves, finals: Collection[int]) -> tuple[Values, Values] | None:
        """Values that are certain, and those of one model. None if there is no model at hand, and none is cheap."""
        if not self._reads_paths:
            return None
        from sequoia.tableau.paths.values import bound_values

        try:
            bounds: tuple[Values, Values] = bound_values(self._current_tableau(), moves, finals)
        except OverBudgetError:
            self._reads_paths = False
            return None
        return bounds

    def sightings(self) -> Sightings:
        """What the engines have found possible of the individuals, since the last call, that rules ask about."""
        found: Sightings = self._saturation.sightings()
        return found

    def forget_model(self) -> None:
        self._saturation.forget_model()

    def sole_parents(self, atoms: Sequence[int]) -> list[int]:
        return self._saturation.sole_parents(atoms)

    def statistics(self) -> dict[str, dict[str, float]]:
        sizes: dict[str, float] = {"DL-clauses": self._clauses.size(), **self._saturation.sizes()}
        if self._tableau_questions:
            sizes["tableau questions"] = self._tableau_questions
        if self._tableau:
            sizes.update(self._tableau.sizes())
        return {"size": sizes, "inferences": {**self._saturation.inferences()}}

    def _new_saturation(self) -> Saturation:
        self.generation = object()
        settings = self._settings
        budget = min(settings.calculus_budget * self._scale, _NO_LIMIT)
        saturation = Saturation(self._clauses, settings.strategy, settings.disabled, budget, self._check)
        if settings.trace and self._names:
            from sequoia.saturation.trace import Trace

            Trace(saturation, self._names, settings.trace)
        return saturation

    def _ask(self, question: Callable[[Saturation | Tableau], Answer]) -> Answer:
        while True:
            try:
                if self._settings.engine != "tableau":
                    return question(self._saturation)
            except OverBudgetError:
                pass
            try:
                return question(self._current_tableau())
            except OverBudgetError:
                self._scale *= _GROWTH
                self.has_restarted = True
                self._tableau = None
                self._saturation = self._new_saturation()
                self.update(self._watched)

    def _current_tableau(self) -> Tableau:
        self._tableau_questions += 1
        if self._tableau is None or self._tableau.is_littered():
            self._tableau = self._new_tableau()
        return self._tableau

    def _new_tableau(self) -> Tableau:
        from sequoia.tableau.engine import Tableau

        settings = self._settings
        tableau = Tableau(self._saturation, min(settings.tableau_budget * self._scale, _NO_LIMIT), settings.disabled)
        if settings.trace and self._names:
            from sequoia.tableau.trace import TableauTrace

            TableauTrace(tableau, self._names, settings.trace)
        tableau.start()
        self._samples = {}
        return tableau

    def bound_classes(self, query: int, atoms: Sequence[int]) -> tuple[list[int], dict[int, int]]:
        """The positions of atoms that exclude a satisfiable query; and those that may, each with an atom to test."""
        from sequoia.saturation.bounds import bound_classes

        disabled = self._settings.disabled | ({"overlay"} if self._settings.engine == "tableau" else set())
        bounds: tuple[list[int], dict[int, int]] = bound_classes(self._saturation, query, atoms, disabled)
        return bounds

    def has_model(self) -> bool:
        """Whether the tableau is at work already, so that `able_classes` and `able_individuals` can find any."""
        return self._tableau is not None and "samples" not in self._settings.disabled

    def able_classes(self, query: int, atoms: Sequence[int]) -> set[int]:
        """Some of the atoms that meet the query, from among those that the calculus has left to the tableau."""

        def ask(tableau: Tableau) -> Any:
            from sequoia.tableau.bounds import able_classes

            return able_classes(tableau, query, atoms, self._samples, self._settings.engine == "tableau")

        return self._read_model(ask)

    def able_individuals(self, query: int, constants: Sequence[int]) -> set[int]:
        """Some of the constants that can be in the query."""

        def ask(tableau: Tableau) -> Any:
            from sequoia.tableau.bounds import able_individuals

            return able_individuals(tableau, query, constants)

        return self._read_model(ask)

    def _read_model(self, ask: Callable[[Tableau], set[int]]) -> set[int]:
        try:
            return ask(self._current_tableau()) if self.has_model() else set()
        except OverBudgetError:
            self._tableau = None
            return set()

    def groups(self, atoms: Sequence[int]) -> list[list[int]]:
        """The positions of the atoms, in groups that are worth trying together."""
        from sequoia.saturation.conjunctions import pack

        groups: list[list[int]] = pack(self._saturation, atoms, self._group_size)
        return groups

    def can_meet(self, atoms: Sequence[int]) -> bool:
        """Whether some model has an element in all the atoms."""
        return self._ask(lambda engine: _can_meet(engine, atoms))

    def meet_easily(self, query: int, group: Sequence[int]) -> bool:
        """Like `can_meet`, but false if that takes larger budgets: a group can be far harder than its members."""
        if len(group) > self._group_size:
            return False
        try:
            if self._settings.engine != "tableau":
                return _can_meet(self._saturation, [query, *group])
        except OverBudgetError:
            pass
        try:
            return _can_meet(self._current_tableau(), [query, *group])
        except OverBudgetError:
            self._tableau = None
            self._group_size = max(len(group) // 4, 1)
            return False


def _can_meet(engine: Saturation | Tableau, atoms: Sequence[int]) -> bool:
    if isinstance(engine, Saturation):
        from sequoia.saturation import conjunctions

        return conjunctions.can_meet(engine, atoms)
    from sequoia.tableau import bounds

    return bounds.can_meet(engine, atoms)
