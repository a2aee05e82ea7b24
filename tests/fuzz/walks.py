"""Takes one reasoner through a walk, and holds each of its answers to that of a new reasoner."""

import re
from collections.abc import Mapping
from contextlib import contextmanager
from random import Random
from time import perf_counter
from typing import NamedTuple
from unittest.mock import patch

from sequoia import Hierarchy, Reasoner
from sequoia.errors import CancelledError, InconsistentOntologyError, TimeLimitError, UnsupportedError
from sequoia.model import Class, Ontology
from sequoia.services.lifecycle import engines, monitor

from .case import NAMESPACE, Case
from .check import first_failure
from .variants import sample_variants
from .walk_generator import EDITS, edited, generate_walk
from .workers import check_all

_ERRORS = {"timeout": TimeLimitError, "cancel": CancelledError}


def run(checker, family, seeds, variants=2, jobs=1):
    """Yields each seed with its findings. A walk takes one of the sampled variants, or all if `variants` is None."""

    def prepare(seed):
        sampled = [variant._replace(disguise=0) for variant in sample_variants(seed, variants)]
        return generate_walk(family, seed), sampled if variants is None else [
            Random(seed).choice(sampled[:1] + sampled)
        ]

    return check_all(checker, prepare, seeds, jobs)


def describe(family, seed, finding):
    """A Python program that takes the walk again, with the finding in comments."""
    notes = [f"{finding.kind}: --walks --family {family} --seed {seed} --count 1", *finding.detail.splitlines()]
    lines = [f"replay({finding.variants[0]!r}, [", *(f"    {axiom!r}," for axiom in finding.case.axioms), "], ["]
    for method, arguments, cut in finding.case.questions:
        lines.append(f"    Step({method!r}, {arguments!r}{f', {cut!r}' if cut else ''}),")
    names = {}

    def abbreviate(match):
        return match[1] if names.setdefault(match[1], match[0]) == match[0] else match[0]

    text = "\n".join([*(f"# {note}" for note in notes), "{imports}", *lines, "])\n"])
    text = re.sub(rf"\w+\((?:iri=)?'{NAMESPACE}(\w+)'\)", abbreviate, text)
    imports = ["from sequoia.model import *", "from tests.fuzz.variants import Variant"]
    imports += ["from tests.fuzz.walk_generator import Cut, Step", "from tests.fuzz.walks import replay"]
    return text.replace("{imports}", "\n".join([*imports, *map(" = ".join, sorted(names.items()))]))


def replay(variant, axioms, steps, reasoner=Reasoner):
    for finding in WalkChecker(60, reasoner).check(Case(tuple(axioms), tuple(steps)), [variant]):
        raise AssertionError(f"{finding.kind}: {finding.detail}")


class WalkChecker(NamedTuple):
    timeout: float = 1.0
    reasoner: type = Reasoner

    def check(self, case, variants):
        return first_failure(case, variants, self.timeout, self._difference)

    def _difference(self, case, variant):
        with patch.object(engines, "BUDGETS", variant.budgets):
            walk = _Walk(self, case, variant)
        return walk.first_difference()


class _Walk:
    def __init__(self, checker, case, variant):
        self.axioms, self.steps = list(case.axioms), case.questions
        self.common = {"timeout": checker.timeout, "lenient": any(step.method == "left_out" for step in self.steps)}
        is_traced = any(step.cut and step.cut.where == "trace" for step in self.steps)
        self.reasoner = checker.reasoner(
            Ontology(self.axioms),
            engine=variant.engine,
            strategy=variant.strategy,
            disabled=variant.disabled,
            trace=self.trace if is_traced else None,
            **self.common,
        )
        self.cut, self.count = None, 0
        # Each answer that the caller may still hold, with a copy.
        self.held = []

    def first_difference(self):
        for number, step in enumerate(self.steps):
            if step.method in EDITS:
                self.edit(step)
                continue
            try:
                with self.cut_short(step.cut):
                    answer = _ask(self.reasoner, step)
            except (TimeLimitError, CancelledError) as error:
                if step.cut and self.count > step.cut.after and type(error) is _ERRORS[step.cut.how]:
                    continue
                raise
            self.held.append((number, answer, _copy(answer)))
            # A hierarchy makes its indexes on first use, so some are left without them until after the next edits.
            if isinstance(answer, Hierarchy) and number % 2:
                _check_form(answer)
            new = Reasoner(Ontology(self.axioms), **self.common)
            found, expected = _by_entities(self.reasoner, step, answer), _by_entities(new, step, _ask(new, step))
            if found != expected:
                if isinstance(found, set) and isinstance(expected, set):
                    found, expected = found - expected, expected - found
                return f"step {number}, {step.method}, gives\n  {found}\nwhere a new reasoner gives\n  {expected}"
        for number, answer, copy in self.held:
            assert _copy(answer) == copy, f"the answer of step {number} has changed"
            if isinstance(answer, Hierarchy):
                _check_form(answer)
        return None

    def edit(self, step):
        # Shrinking may have taken away what a removal names.
        axioms = [axiom for axiom in step.arguments if step.method == "add" or axiom in self.axioms]
        getattr(self.reasoner, step.method)(*axioms)
        self.axioms = edited(self.axioms, step)

    @contextmanager
    def cut_short(self, cut):
        self.cut, self.count = cut, 0
        monitor.perf_counter = self.clock
        try:
            yield
        finally:
            self.cut, monitor.perf_counter = None, perf_counter

    def is_due(self, where):
        if self.cut is None or self.cut.where != where:
            return False
        self.count += 1
        return self.count > self.cut.after

    def clock(self):
        if self.is_due("clock"):
            if self.cut.how == "timeout":
                return perf_counter() + self.count * 2 * self.common["timeout"]
            self.reasoner.cancel()
        return perf_counter()

    def trace(self, line):
        """The engines poll too seldom for inputs this small, but they halt on this as they do on a poll."""
        if self.is_due("trace"):
            raise _ERRORS[self.cut.how]("the walk cuts this call short")


def _ask(reasoner, step):
    try:
        if step.method == "left_out":
            return {violation.axiom for violation in reasoner.left_out}
        return getattr(reasoner, step.method)(*step.arguments)
    except (InconsistentOntologyError, UnsupportedError) as error:
        return type(error).__name__


def _copy(answer):
    if isinstance(answer, Hierarchy):
        return list(map(tuple, answer.members)), list(map(tuple, answer.parents))
    if isinstance(answer, Mapping):
        return {key: frozenset(values) for key, values in answer.items()}
    return set(answer) if isinstance(answer, set) else answer


def _by_entities(reasoner, step, answer):
    """The answer without its node numbers."""

    def entities(hierarchy, nodes):
        return tuple(sorted(tuple(sorted(map(repr, hierarchy.members[node]))) for node in nodes))

    if isinstance(answer, Hierarchy):
        ends = {("ends", answer.members[answer.TOP][0], answer.members[answer.BOTTOM][0])}
        return ends | {(entities(answer, [node]), entities(answer, above)) for node, above in enumerate(answer.parents)}
    if isinstance(answer, Mapping):
        if step.method == "realize":
            hierarchy = reasoner.classify()
            return {(individual, entities(hierarchy, nodes)) for individual, nodes in answer.items()}
        return set(_copy(answer).items())
    return answer


def _check_form(hierarchy):
    nodes = range(len(hierarchy.members))
    assert len(hierarchy.parents) == len(hierarchy.children) == len(nodes), "the lists differ in length"
    for node, members in enumerate(hierarchy.members):
        assert members and all(hierarchy.node(member) == node for member in members), "`node` is wrong"
        is_end = node in (hierarchy.TOP, hierarchy.BOTTOM)
        assert is_end or type(members[0]) is not Class or members[0] == min(members), "wrong representative"
        below = [child for child in nodes if node in hierarchy.parents[child]]
        assert sorted(hierarchy.children[node]) == below, "`children` is not the converse of `parents`"
    placed = {member for members in hierarchy.members for member in members}
    for name in ("A", "B", "C", "N1", "N2", "A0"):
        entity = Class(NAMESPACE + name)
        assert entity in placed or hierarchy.node(entity) is None, "`node` knows a name that is not placed"
