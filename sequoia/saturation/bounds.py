# cython: infer_types=True
"""Bounds from below and above the classes that share no element with a query, by reading their contexts."""

from __future__ import annotations

import cython
from cython.cimports.sequoia.clauses.containers import Flag, Index, Pool, Vec
from cython.cimports.sequoia.clauses.overlay import start_overlay
from cython.cimports.sequoia.clauses.point import has_point_model
from cython.cimports.sequoia.clauses.rules import ClauseIndexP
from cython.cimports.sequoia.clauses.terms import FAILS, OPEN, Atom, Atoms, Truth
from cython.cimports.sequoia.saturation.edges import want
from cython.cimports.sequoia.saturation.elements import Comparison, ComparisonP, compare, set_query
from cython.cimports.sequoia.saturation.engine import Saturation, query_context
from cython.cimports.sequoia.saturation.exhaustion import start_test
from cython.cimports.sequoia.saturation.loop import saturate
from cython.cimports.sequoia.saturation.state import ContextP, StructureP, tick

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection, Sequence
    from typing import Any


def bound_classes(saturation: Any, query: int, atoms: Sequence[int], disabled: Collection[str]) -> Any:
    """The positions of atoms that exclude the query; and those that may, each with an atom to test in its place.

    The query must be satisfiable.
    """
    self: Saturation = saturation
    return self._run(_bound_classes, self, (query, atoms, disabled))


def _bound_classes(owner: Any, question: Any) -> Any:
    self: Saturation = owner
    d = self._d
    query, asked, disabled = question
    atoms = cython.declare(Vec[Atom])
    for atom in asked:
        atoms.push(atom)
    atoms.push(query)
    if "one-point" not in disabled and has_point_model(d.index, atoms.pointer()):
        return [], {}
    atoms.pop()
    if "links" not in disabled:
        _skip_links(d.index, atoms.pointer())
    if "overlay" in disabled:
        return [], {i: atoms[i] for i in range(atoms.size())}
    owned = cython.declare(Pool[Comparison])
    c = owned.make()
    start_overlay(cython.address(c.overlay), d.index)
    c.overlay.is_patient = "descent" not in disabled
    return _compare_all(d, c, query, atoms.pointer())


def _compare_all(d: StructureP, c: ComparisonP, query: Atom, atoms: Atoms) -> Any:
    """Contexts are read only while all work is done, so the query is read again after a new one is saturated."""
    contexts = cython.declare(Vec[ContextP])
    q = _saturated(d, query)
    for i in range(atoms.size()):
        contexts.push(_saturated(d, atoms.get(i)))
    start_test(d)
    saturate(d)
    set_query(d, c, q)
    excluded, gap = [], {}
    position: Index = 0
    while position < contexts.size() and not tick(d):
        answer: Truth = compare(d, c, contexts[position])
        if c.missing.size():
            test = d.test
            while c.missing.size():
                head = c.missing.pop()
                c.heads.put(head + 1, _saturated(d, head))
            if d.test != test:
                set_query(d, c, q)
            continue
        if answer == FAILS:
            excluded.append(position)
        elif answer == OPEN:
            gap[position] = atoms.get(position)
        position += 1
    return excluded, gap


def _skip_links(index: ClauseIndexP, atoms: Atoms) -> None:
    """Replaces an atom that only implies one other by that. Any element of the other can be put into it."""
    ends = cython.declare(Vec[Atom])
    path = cython.declare(Vec[Atom])
    # Each is 1 + the atom.
    ends.grow_to(index.atom_rules.size())
    for i in range(atoms.size()):
        atom = atoms.get(i)
        while not ends[atom]:
            # A circle of links ends where it is entered.
            ends[atom] = atom + 1
            path.push(atom)
            if _is_link(index, atom):
                atom = index.atom_rules[atom].told[0]
        while path.size():
            ends[path.pop()] = ends[atom]
        atoms.at(i)[0] = ends[atom] - 1


def _is_link(index: ClauseIndexP, atom: Atom) -> Flag:
    rules = index.atom_rules.at(atom)
    others = rules.joints.size() + rules.functions.size() + rules.universals.size()
    return rules.told.size() == 1 and not others and not rules.rare


def _saturated(d: StructureP, atom: Atom) -> ContextP:
    u = query_context(d, atom)
    if not u.wanted:
        start_test(d)
        want(d, u)
        saturate(d)
    return u
