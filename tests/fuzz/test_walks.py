"""Walks on fixed seeds, and faults that they must find."""

from itertools import islice

import pytest

from sequoia import Reasoner
from sequoia.errors import CancelledError

from . import walks
from .__main__ import main
from .check import DISAGREEMENT, ERROR
from .generator import FAMILIES
from .shrink import shrink


@pytest.mark.parametrize("family", FAMILIES)
def test_random_walks(family):
    count = 30 if "population" in FAMILIES[family] else 80
    assert main(["--walks", "--family", family, "--count", str(count), "--timeout", "0.25", "--list"]) == 0


@pytest.mark.parametrize(
    ("family", "seed"),
    [("sroiq", 201568), ("rules", 200214), ("datatypes", 300198), ("sriq-abox", 700156)],
    ids=[
        "a nogood denies an old assumption",
        "a subject has an arc to an individual",
        "a removal after groups unite",
        "an individual is exhausted after it has answered",
    ],
)
def test_a_rare_walk(family, seed):
    assert main(["--walks", "--family", family, "--seed", str(seed), "--count", "1", "--fail-on", "skipped"]) == 0


class NeverForgets(Reasoner):
    def remove(self, *axioms):
        pass


class DamagedByCancel(Reasoner):
    def classify(self):
        try:
            return super().classify()
        except CancelledError:
            self.add = lambda *axioms: None
            self.remove = lambda *axioms: None
            raise


class ChangesOldAnswers(Reasoner):
    last = None

    def classify(self):
        self.last = super().classify()
        return self.last

    def add(self, *axioms):
        super().add(*axioms)
        if self.last and axioms:
            self.last.parents = [(), *self.last.parents]


@pytest.mark.parametrize(
    ("reasoner", "kind"), [(NeverForgets, DISAGREEMENT), (DamagedByCancel, DISAGREEMENT), (ChangesOldAnswers, ERROR)]
)
def test_a_fault_is_found_shrunk_and_replayed(reasoner, kind):
    checker = walks.WalkChecker(reasoner=reasoner)
    outcomes = walks.run(checker, "el", range(300))
    found = ((seed, finding) for seed, findings in outcomes for finding in findings if finding.kind == kind)
    # A cut counts the work before it, so a walk that needs one may not shrink far.
    seed, finding = min(islice(found, 5), key=lambda each: sum(step.cut is not None for step in each[1].case.questions))
    outcomes.close()
    shrunk = shrink(checker, finding)
    assert len(shrunk.case.questions) <= 4
    program = walks.describe("el", seed, shrunk)
    exec(program, {})
    with pytest.raises(AssertionError, match=kind):
        exec(program.removesuffix(")\n") + ", faulty)", {"faulty": reasoner})
