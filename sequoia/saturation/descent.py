# cython: infer_types=True
"""Follows the universals of new classes down the tree of an element, without making a context.

In the model of a saturation, each successor is an element of its own that the target of its edge describes. It can take
more classes, with all that they may imply there, as long as none of them asks for a successor, bounds anything,
clashes, or tells its parent something new. Most universals are of that kind: they only recognise a defined class.
"""

import cython
from cython.cimports.sequoia.clauses.containers import Flag, Index, Word
from cython.cimports.sequoia.clauses.overlay import ElementP
from cython.cimports.sequoia.clauses.rules import InclusionP, may_restrict, universal_conclusions
from cython.cimports.sequoia.clauses.terms import (
    CLASS,
    NOTHING,
    Atom,
    Term,
    X,
    Y,
    class_atom,
    is_function,
    link,
    minor,
    tag,
)
from cython.cimports.sequoia.saturation.contexts import is_possible
from cython.cimports.sequoia.saturation.descent import MAX_GAINS, MAX_VISITS, DescentP, Visit
from cython.cimports.sequoia.saturation.edges import edge_of
from cython.cimports.sequoia.saturation.state import ContextP, StructureP


def absorbs(d: StructureP, s: DescentP, u: ContextP, first: ElementP, second: ElementP) -> Flag:
    """Whether the successors of an element of `u`, which has no predecessor, can meet the others' universals too."""
    s.gains.clear()
    s.visits.clear()
    _offer(d, s, u, first)
    if second:
        _offer(d, s, u, second)
    top = s.visits.add()
    top.context = u
    top.end = s.gains.size()
    for number in range(MAX_VISITS):
        if not _visit(d, s, s.visits[number]):
            return False
        if number + 1 == s.visits.size():
            return True
    return False


def _offer(d: StructureP, s: DescentP, u: ContextP, e: ElementP) -> None:
    bits: Word = 0
    for neighbour in u.neighbours:
        bits |= d.index.role_rules[neighbour.role].role_bits
    for atom in e.atoms:
        if d.index.role_bits[atom] & bits and not u.certain.contains(class_atom(atom, X)):
            s.gains.push(atom)


def _visit(d: StructureP, s: DescentP, visit: Visit) -> Flag:
    bits: Word = 0
    for i in range(visit.start, visit.end):
        bits |= d.index.role_bits[s.gains[i]]
    s.terms.clear()
    for i in range(visit.context.neighbours.size() if bits else 0):
        neighbour = visit.context.neighbours[i]
        is_absent: Flag = neighbour.term == Y and not visit.parent
        if (
            bits & d.index.role_rules[neighbour.role].role_bits
            and not is_absent
            and not s.terms.contains(neighbour.term)
        ):
            s.terms.push(neighbour.term)
            if not _hand_on(d, s, visit, neighbour.term):
                return False
    return True


def _hand_on(d: StructureP, s: DescentP, visit: Visit, term: Term) -> Flag:
    """Gives one neighbour what the universals say of it, by all the roles that may lead there."""
    u, v = visit.context, visit.parent
    is_described: Flag = term == Y
    if is_function(term):
        edge = edge_of(u, term)
        v = edge.target
        is_described = v != cython.NULL and not (edge.has_equalities or v.contradictory or v.exhausted or not v.wanted)
    start = s.gains.size()
    for neighbour in u.neighbours:
        for i in range(visit.start, visit.end if neighbour.term == term else 0):
            if not may_restrict(d.index, s.gains[i], neighbour.role):
                continue
            position = universal_conclusions(d.index, s.gains[i], neighbour.role)
            while d.index.universal_conclusions[position]:
                conclusion = d.index.universal_conclusions[position]
                if not is_described or tag(conclusion) != CLASS or s.gains.size() - start > MAX_GAINS:
                    return False
                _gain(s, v, start, minor(conclusion))
                position += 1
    if s.gains.size() == start:
        return True
    if term == Y or not _close(d, s, v, start):
        return False
    if _is_visited(s, v, u, start):
        s.gains.truncate(start)
        return True
    following = s.visits.add()
    following.context = v
    following.parent = u
    following.start = start
    following.end = s.gains.size()
    return True


def _is_visited(s: DescentP, v: ContextP, parent: ContextP, start: Index) -> Flag:
    """Many paths may lead to one context with the same gains."""
    for i in range(s.visits.size()):
        visit = s.visits.at(i)
        is_same: Flag = (
            visit.context == v and visit.parent == parent and visit.end - visit.start == s.gains.size() - start
        )
        for j in range(visit.start, visit.end if is_same else 0):
            is_same = is_same and _is_gained(s, start, s.gains[j])
        if is_same:
            return True
    return False


def _close(d: StructureP, s: DescentP, v: ContextP, start: Index) -> Flag:
    """Adds all that the gains may imply of the same element."""
    i = start
    while i < s.gains.size():
        rules = d.index.atom_rules.at(s.gains[i])
        if s.gains[i] == NOTHING or rules.rare or s.gains.size() - start > MAX_GAINS:
            return False
        for function in rules.functions:
            if not v.certain.contains(link(function)):
                return False
        for told in rules.told:
            _gain(s, v, start, told)
        for joint in rules.joints:
            if _may_apply(s, v, start, joint.inclusion):
                if joint.inclusion.head.size() != 1:
                    return False
                _gain(s, v, start, joint.inclusion.head[0])
        i += 1
    return True


def _may_apply(s: DescentP, v: ContextP, start: Index, inclusion: InclusionP) -> Flag:
    for atom in inclusion.body:
        may_hold: Flag = v.atom_filter.may_contain(atom) and is_possible(v, class_atom(atom, X))
        if not may_hold and not _is_gained(s, start, atom):
            return False
    return True


def _is_gained(s: DescentP, start: Index, atom: Atom) -> Flag:
    for i in range(start, s.gains.size()):  # noqa: SIM110 (no generators without the GIL)
        if s.gains[i] == atom:
            return True
    return False


def _gain(s: DescentP, v: ContextP, start: Index, atom: Atom) -> None:
    if not v.certain.contains(class_atom(atom, X)) and not _is_gained(s, start, atom):
        s.gains.push(atom)
