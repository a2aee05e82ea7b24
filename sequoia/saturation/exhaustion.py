# cython: infer_types=True
"""Work budgets.

A context that spends more than its budget on one test is *exhausted*: it goes on with its certain literals
but takes no more clauses. What it has derived is sound but may be incomplete, and so is all that depends on it:
its predecessors and, if it is a constant's, the other constants and their subscribers.
"""

import cython
from cython.cimports.sequoia.clauses.containers import Index, Vec
from cython.cimports.sequoia.saturation.state import EXHAUSTED, ContextP, StructureP, is_root, note_change, trace


def spend(d: StructureP, u: ContextP, conclusions: Index) -> None:
    """Charges `u` for some conclusions, and for the index entries read since the last."""
    if u.test != d.test:
        u.test = d.test
        u.spent = 0
    cost = conclusions + d.effort // 32
    d.effort %= 32
    u.spent += cost
    d.spent += cost
    # The second bound is for work that is spread over many contexts.
    if u.spent > d.budget or d.spent // (4 + d.contexts_at_start // 1000) > d.budget:
        exhaust(d, u)
    # Each individual takes tests of its own, so the third bound is for the sum of them.
    if is_root(u):
        d.spent_on_roots += cost
        if d.spent_on_roots // (4 + d.index.individuals.size() // 1000) > d.budget:
            exhaust(d, u)


def start_test(d: StructureP) -> None:
    d.test += 1
    d.spent = 0
    d.contexts_at_start = d.contexts.size()


def exhaust(d: StructureP, first: ContextP) -> None:
    stack = cython.declare(Vec[ContextP])
    stack.push(first)
    while stack.size():
        u = stack.pop()
        if u.exhausted or u.contradictory:
            continue
        u.exhausted = d.has_exhausted = True
        note_change(d, u)
        trace(d, EXHAUSTED, u, cython.NULL, 0)
        for reference in u.incoming:
            if reference.source.edges[reference.number].target == u:
                stack.push(reference.source)
        if is_root(u):
            for subscriber in u.ground.subscribers:
                stack.push(subscriber.context)
            for i in range(0 if d.ground_exhausted else d.constants.size()):
                stack.push(d.constants[i])
            d.ground_exhausted = True
