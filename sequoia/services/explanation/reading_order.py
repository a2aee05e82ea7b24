"""Orders the axioms of an explanation, to be read from premise to conclusion."""

from __future__ import annotations

from collections.abc import Sequence

from sequoia.model import NOTHING, THING, Axiom, ClassAssertion, DisjointClasses
from sequoia.model.signature import Signature
from sequoia.services.explanation.modules import is_local


def in_reading_order(axioms: Sequence[Axiom], conclusion: Axiom) -> tuple[Axiom, ...]:
    """Starts at the conclusion's subject, and goes on with an axiom that applies to the name met last."""
    subject = conclusion.individual if type(conclusion) is ClassAssertion else conclusion.parts()[0]
    # Each name, with the number of the axiom that brought it in.
    met = dict.fromkeys(Signature([subject]), 0)
    rest = {axiom: list(Signature([axiom])) for axiom in axioms}
    ordered = []

    def fit(axiom: Axiom) -> tuple[bool, bool, int, bool]:
        latest = max([met.get(name, -1) for name in rest[axiom] if name not in (THING, NOTHING)], default=-1)
        completes = all(name in met for name in rest[axiom])
        # A disjointness is where a contradiction ends, so it waits for all else.
        is_last = type(axiom) is DisjointClasses
        return not is_local(axiom, met), not is_last, latest, completes

    while rest:
        ordered.append(max(rest, key=fit))
        met = dict.fromkeys(rest.pop(ordered[-1]), len(ordered)) | met
    return tuple(ordered)
