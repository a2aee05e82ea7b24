"""The clauses and the engines of one set of axioms, as questions and edits change them."""

from __future__ import annotations

from sequoia.clausify.clausifier import Clausifier
from sequoia.clausify.dl_clauses import THING, Atom, Constant
from sequoia.errors import LimitError, UnsupportedError
from sequoia.model import Axiom, Class, ClassExpression, LogicalAxiom, NamedIndividual
from sequoia.services.lifecycle.axioms import Axioms
from sequoia.services.lifecycle.engines import Engines, Settings
from sequoia.services.lifecycle.monitor import Monitor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import TypeVar

    from sequoia.clausify.rules.instances import Made

    Answer = TypeVar("Answer")
    Translate = Callable[[], list[int]]
    # The expressions that the engines report; None leaves them as they are.
    Among = Sequence[ClassExpression] | None

# How often the clauses are made again for values that rules have made.
_MAX_MAKINGS = 200
# The weight that questions and edits may always add, which is a few megabytes.
_LITTER = 60_000
# A shorter list of classes is not worth remembering.
_MANY = 50


class Workspace:
    """A question adds fresh atoms and their clauses to the saturation so far, and an edit adds or retires some.

    Both leave *litter*. Once that outweighs the rest, all starts again, so memory stays within a constant factor.
    After an edit, `doubted_atoms` and `doubted_constants` hold all whose answers may have changed, of those that the
    same `generation` has answered.
    """

    clausifier: Clausifier
    _engines: Engines
    _litter: int

    def __init__(self, axioms: Axioms, settings: Settings, monitor: Monitor) -> None:
        self.monitor = monitor
        self._axioms = axioms
        self._settings = settings
        self._consistent: bool | None = None
        self._made: Made = {}
        self._makings = 0
        self._refusal: UnsupportedError | None = None
        self._useful_weight = 0
        self._start()

    @property
    def axioms(self) -> Sequence[Axiom]:
        return self._axioms.listed

    @property
    def generation(self) -> object:
        return self._engines.generation

    def follow(self, added: Sequence[Axiom], removed: Sequence[Axiom], changed_names: Sequence[object]) -> bool:
        """Takes in an edit that the axioms already show. False if it cannot, and must be given up."""
        from sequoia.clausify.edits import can_follow, retire_axioms
        from sequoia.clausify.growth import as_growth

        clausifier, engines = self.clausifier, self._engines
        added, removed = ([axiom for axiom in each if isinstance(axiom, LogicalAxiom)] for each in (added, removed))
        changes_individuals = NamedIndividual in map(type, changed_names)
        self._is_steady = False
        self.monitor.enter("edit")
        if self._refusal or not can_follow(clausifier, [*added, *removed], changes_individuals):
            return False
        if not clausifier.finish():
            return False
        weight, generation = self._weight(), self.generation
        engines.update(None)
        engines.start_edit()
        if removed and not (retire_axioms(clausifier, removed) and engines.retire(clausifier.grounding is not None)):
            return False
        growth = as_growth(clausifier, added, changed_names)
        clausifier.add(added)
        if not clausifier.finish():
            return False
        engines.update(None)
        engines.forget_model()
        self._consistent, self._is_grounded = None, False
        self._ground_in_any_model()
        if generation is self.generation:
            atoms, constants = engines.finish_edit(growth)
            self.doubted_atoms |= atoms
            self.doubted_constants.update(constants)
            self._litter += max(self._weight() - weight, 0)
        self._is_steady = True
        return True

    def tidy(self) -> None:
        """Between calls."""
        weight = self._weight()
        self._useful_weight = max(self._useful_weight, weight - self._litter)
        if weight > 5 * self._useful_weight // 2 + _LITTER:
            self._start()

    def recover(self) -> bool:
        """After a time-out or a cancel. False if the clauses were changing just then, and all must be given up."""
        return self._is_steady and self._engines.resume()

    def statistics(self) -> dict[str, dict[str, float]]:
        return self._engines.statistics()

    def _start(self) -> None:
        self._is_steady = False
        self.monitor.enter("clausify")
        self.clausifier = Clausifier(self._axioms, self._settings.disabled, self._made, self.monitor.check)
        self._is_grounded = False
        self._litter = 0
        self._watches: list[tuple[list[ClassExpression], list[Atom]]] = []
        self.doubted_atoms: set[Atom] = set()
        self.doubted_constants: set[Constant] = set()
        names = None
        if self._settings.trace:
            from sequoia.clausify.names import Names

            names = Names(self.clausifier.form, self.axioms)
        self._engines = Engines(self.clausifier.clauses, self._settings, self.monitor.check, names)
        self._is_steady = True

    def _weight(self) -> int:
        """Roles weigh much, since there is a limit on them."""
        clauses = self.clausifier.clauses
        return self._engines.weight() + 8 * (clauses.size() + clauses.atom_count) + 100 * len(clauses.sub_roles)

    def _answer(self, translate: Translate, among: Among, ask: Callable[[list[int]], Answer]) -> Answer:
        """Asks again for as long as the answer makes new instances of the rules possible."""
        while True:
            self._ground_in_any_model()
            clausifier, weight = self.clausifier, self._weight()
            subjects, has_new_clauses = self._prepare(translate, among)
            if clausifier is not self.clausifier and self.clausifier.grounding:
                continue
            try:
                answer = ask(subjects)
            finally:
                if has_new_clauses and clausifier is self.clausifier:
                    self._litter += max(self._weight() - weight, 0)
            if not self._ground():
                return answer

    def _ground_in_any_model(self) -> None:
        """Most instances show in any model, and are cheaper to find without the question."""
        while self.clausifier.grounding and not self._is_grounded:
            self._prepare(list, None)
            self._engines.is_satisfiable(THING)
            self._is_grounded = not self._ground()

    def _ground(self) -> bool:
        """Adds the instances that the engines' findings call for; false if there are none."""
        grounding, clauses = self.clausifier.grounding, self.clausifier.clauses
        if grounding is None:
            return False
        self.monitor.enter("rules")
        size = clauses.size()
        # A failure leaves findings unused, so it holds for every later question too.
        if self._refusal:
            raise self._refusal
        was_steady, self._is_steady = self._is_steady, False
        try:
            grounding.extend(self._engines.sightings())
        except UnsupportedError as error:
            self._refusal = error
            raise
        if grounding.lacks_values:
            self._makings += 1
            if self._makings > _MAX_MAKINGS:
                raise LimitError(
                    f"the rules seem to make values without end: they and the other axioms have fed each other new "
                    f"ones more than {_MAX_MAKINGS} times"
                )
            self._start()
            return True
        self._is_steady = was_steady
        has_restarted, self._engines.has_restarted = self._engines.has_restarted, False
        if clauses.size() > size:
            self._engines.forget_model()
        return clauses.size() > size or has_restarted

    def _prepare(self, translate: Translate, among: Among) -> tuple[list[int], bool]:
        """Gives the engines the clauses of a question. Returns its subjects, and whether it needed new clauses."""
        was_steady, self._is_steady = self._is_steady, False
        self.monitor.enter("clausify")
        size = self.clausifier.clauses.size()
        try:
            subjects, watched = translate(), None if among is None else self._watched_atoms(among)
        except UnsupportedError:
            self._is_steady = was_steady
            raise
        has_new_clauses = self.clausifier.clauses.size() > size
        is_full = self._litter and not Engines.can_hold(self.clausifier.clauses)
        if is_full or not self.clausifier.finish():
            self._start()
            return self._prepare(translate, among)
        self.monitor.enter("index")
        self._engines.update(watched)
        self.monitor.enter("saturate", len(subjects))
        self._is_steady = was_steady
        return subjects, has_new_clauses

    def _watched_atoms(self, among: Sequence[ClassExpression]) -> list[Atom]:
        """The last two long lists of classes are remembered, since each comes again, at most with more at its end."""
        if len(among) < _MANY:
            return self._distinct_atoms(among)
        among = list(among)
        for position, (classes, atoms) in enumerate(self._watches):
            more = among[len(classes) :]
            if len(more) <= _MANY and among[: len(classes)] == classes and {Class}.issuperset(map(type, more)):
                added = self._distinct_atoms(more)
                if not any(atom in atoms for atom in added):
                    self._watches[position] = among, atoms + added if added else atoms
                    return self._watches[position][1]
        atoms = self._distinct_atoms(among)
        if {Class}.issuperset(map(type, among)):
            self._watches = [*self._watches[-1:], (among, atoms)]
        return atoms

    def _distinct_atoms(self, among: Sequence[ClassExpression]) -> list[Atom]:
        """An atom reports one position, so an expression that shares another's atom gets a copy."""
        clauses = self.clausifier.clauses
        atoms = list(map(self.clausifier.above, among))
        seen = set()
        for position, atom in enumerate(atoms):
            if atom in seen:
                atoms[position] = clauses.new_atom()
                clauses.inclusions.append(((atom,), (atoms[position],)))
            seen.add(atom)
        return atoms
