# cython: infer_types=True
"""Follows an edit, and says whose answers it may have changed; and mends what a call that was cut short has left."""

from __future__ import annotations

import cython
from cython.cimports.sequoia.clauses.containers import Flag, Index, Pool, Set, Vec
from cython.cimports.sequoia.clauses.retirement import retire_clauses
from cython.cimports.sequoia.clauses.rules import IN_MODEL, IN_TABLEAU
from cython.cimports.sequoia.clauses.terms import CLASS, Atoms, class_atom, minor, tag
from cython.cimports.sequoia.saturation.conjunctions import context_of_all
from cython.cimports.sequoia.saturation.edges import want
from cython.cimports.sequoia.saturation.edits.resetting import reset
from cython.cimports.sequoia.saturation.edits.suspects import find_suspects
from cython.cimports.sequoia.saturation.engine import Saturation, guarded
from cython.cimports.sequoia.saturation.exhaustion import start_test
from cython.cimports.sequoia.saturation.loop import saturate
from cython.cimports.sequoia.saturation.state import ContextP, StructureP, Suspicion, is_root

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def retire(saturation: Any) -> Any:
    """Takes out the clauses that are retired. Returns whether that concerns the roots, and the tableau's model.

    None if the saturation has stopped at an inconsistency, and cannot go on.
    """
    self: Saturation = saturation
    return self._run(_retire, self, None)


def start_edit(saturation: Any, saturates: bool) -> None:
    """`saturates` is false where the tableau works alone."""
    self: Saturation = saturation
    self._run(_start_edit, self, saturates)


def finish_edit(saturation: Any, saturates: bool, growth: Any) -> Any:
    """The atoms and the constants whose answers may have changed since the last call. See clausify/growth.py."""
    self: Saturation = saturation
    return self._run(_finish_edit, self, (saturates, growth))


def resume(saturation: Any) -> Any:
    """Makes the saturation usable after `check` has raised during a question; false if it failed in another way."""
    self: Saturation = saturation
    if self._d.halted and not self._was_interrupted:
        return False
    self._d.halted = self._was_interrupted = False
    self._failure = None
    # This must not be cut short in its turn.
    check = self._check
    tracing = self._d.trace
    self._check = int
    self._d.trace = cython.NULL
    guarded(_resume, self, None)
    self._check = check
    self._d.trace = tracing
    return True


def _start_edit(owner: Any, saturates: Any) -> Any:
    self: Saturation = owner
    # A test that ends early leaves work in the queues.
    start_test(self._d)
    if saturates:
        saturate(self._d)
    self._d.is_editing = True


def _retire(owner: Any, _: Any) -> Any:
    self: Saturation = owner
    d = self._d
    if d.inconsistent:
        return None
    owned = cython.declare(Pool[Suspicion])
    s = owned.make()
    retire_clauses(d.index, self._source)
    find_suspects(d, s)
    concerns_model: Flag = d.index.has_retired_facts
    for u in s.contexts:
        concerns_model |= u.has_seeded
    for number in range(d.index.retired.size()):
        retired = d.index.retired.at(number)
        concerns_model |= retired.role >= 0 or _were_seen(d, retired.body.pointer(), IN_MODEL)
        d.has_stale_proofs |= _were_seen(d, retired.body.pointer(), IN_TABLEAU)
    d.has_stale_proofs |= concerns_model
    reset(d, s.contexts.pointer())
    return s.has_roots, concerns_model


def _were_seen(d: StructureP, atoms: Atoms, where: Index) -> Flag:
    seen: Flag = True
    for i in range(atoms.size()):
        seen = seen and d.index.seen[atoms.get(i)] & where != 0
    return seen


def _finish_edit(owner: Any, edit: Any) -> Any:
    self: Saturation = owner
    d = self._d
    saturates, growth = edit
    start_test(d)
    if saturates:
        saturate(d)
    # An old model can then only have more elements in the classes that are newly defined.
    keeps_models: Flag = d.has_stale_models and growth is not None and _extend_models(d, growth, saturates)
    d.is_editing = False
    has_roots: Flag = False
    for u in d.changed_contexts:
        has_roots |= is_root(u)
    # What the tableau or a test has answered rests on more than the context holds.
    has_doubts: Flag = has_roots or d.has_stale_models or d.has_stale_proofs or d.has_exhausted
    for i in range(d.contexts.size() if has_doubts else 0):
        u = d.contexts[i]
        is_tested: Flag = u.store != cython.NULL or u.ground.merged if is_root(u) else u.reads_roots
        is_stale: Flag = u.was_handed_over and d.has_stale_models and (not keeps_models or _may_meet(u, growth[1]))
        is_stale |= u.rests_on_tableau and d.has_stale_proofs
        # One that has answered and was then exhausted no longer notices an edit, and the tableau has never seen it.
        is_stale |= u.has_answered and d.has_exhausted and (u.exhausted or (u.reads_roots and d.ground_exhausted))
        if is_stale or (has_roots and is_tested and not u.exhausted):
            d.changed_contexts.push(u)
    atoms, constants = set(), set()
    for u in d.changed_contexts:
        u.is_changed = u.has_answered = False
        if is_root(u):
            constants.add(u.centre)
        elif u.is_asked:
            atoms.add(minor(u.core[u.core.size() - 1]))
    for atom in d.index.unlinked:
        atoms.add(atom)
    d.changed_contexts.release()
    d.index.unlinked.clear()
    d.has_stale_models = d.has_stale_proofs = d.has_exhausted = False
    individuals = []
    for number in range(d.index.individuals.size() if constants else 0):
        if d.index.individuals[number] in constants:
            individuals.append(number)
    return atoms, individuals


def _extend_models(d: StructureP, growth: Any, saturates: Flag) -> Flag:
    """Whether the tableau's models extend to the growth. The atoms that they then have count as seen."""
    first, _, elements = growth
    for atom in range(first, d.index.seen.size()):
        d.index.seen.at(atom)[0] |= IN_TABLEAU
    for atoms in elements:  # noqa: SIM110 (no generators over C pointers)
        if not (saturates and _has_part_of_its_own(d, context_of_all(d, atoms))):
            return False
    return True


def _has_part_of_its_own(d: StructureP, q: ContextP) -> Flag:
    """Whether the calculus has a model of `q` without any constant, which can stand beside any other model."""
    start_test(d)
    want(d, q)
    saturate(d)
    stack = cython.declare(Vec[ContextP])
    reached = cython.declare(Set)
    stack.push(q)
    while stack.size():
        u = stack.pop()
        if not reached.add(u.id + 1):
            continue
        if u.exhausted or u.reads_roots or u.ground or d.inconsistent:
            return False
        for atom in u.atoms:
            d.index.seen.at(atom)[0] |= IN_TABLEAU
        for i in range(u.edges.size()):
            edge = u.edges.at(i)
            for literal in edge.literals:
                if tag(literal) == CLASS and minor(literal) < d.index.seen.size():
                    d.index.seen.at(minor(literal))[0] |= IN_TABLEAU
            if edge.target:
                stack.push(edge.target)
    return not q.contradictory


def _may_meet(u: ContextP, definitions: Any) -> Flag:
    """Whether the tableau may have found the context in all the atoms of some definition."""
    for atoms in definitions:
        meets: Flag = True
        for atom in atoms:
            meets = meets and u.certain.contains(class_atom(atom, u.centre))
        if meets or u.rests_on_tableau:
            return True
    return False


def _resume(owner: Any, _: Any) -> Any:
    """Contexts that were at work have lost inferences. All that they hold is sound, so no other is suspect."""
    self: Saturation = owner
    d = self._d
    has_roots: Flag = False
    for u in d.damaged:
        has_roots |= is_root(u)
    for i in range(d.contexts.size() if has_roots else 0):
        if is_root(d.contexts[i]) or d.contexts[i].reads_roots:
            d.damaged.push(d.contexts[i])
    d.damaged.sort_unique()
    reset(d, d.damaged.pointer())
    d.damaged.clear()
    # The next question must not have to finish this one, but for the part that others need too.
    for u in d.newly_wanted:
        u.wanted = False
    for u in d.newly_wanted:
        for reference in u.incoming:
            if reference.source.wanted:
                d.wanted_edges.push(reference)
    d.newly_wanted.clear()
