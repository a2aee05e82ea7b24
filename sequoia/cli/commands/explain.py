"""Why an axiom follows, an ontology is inconsistent, or classes or properties are empty."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any

from sequoia import model
from sequoia.cli.commands.conclusion import conclusion_of, is_file
from sequoia.cli.formats.explanations import FORMATS, INCONSISTENCY, Finding
from sequoia.cli.messages import tell
from sequoia.cli.run import Answer, Run
from sequoia.errors import UsageError
from sequoia.model import NOTHING, Axiom, Entity, LogicalAxiom, SubClassOf
from sequoia.model.signature import Signature
from sequoia.model.vocabulary import OWL
from sequoia.reasoner import abridged

_PROPERTIES: list[tuple[Any, ...]] = [
    (
        model.ObjectProperty,
        model.ObjectSomeValuesFrom,
        model.THING,
        model.SubObjectPropertyOf,
        model.BOTTOM_OBJECT_PROPERTY,
    ),
    (model.DataProperty, model.DataSomeValuesFrom, model.LITERAL, model.SubDataPropertyOf, model.BOTTOM_DATA_PROPERTY),
]


def answer(run: Run) -> Answer:
    if run.options["all"] and run.options["limit"]:
        raise UsageError("--all and --limit exclude each other")
    limit = None if run.options["all"] else run.options["limit"] or 1
    if run.options["conclusion"] is not None:
        findings = [_explained(run, axiom, (), limit) for axiom in dict.fromkeys(_asked(run))]
    elif not run.reasoner().is_consistent():
        findings = [_explained(run, INCONSISTENCY, (), limit)]
    elif not (findings := _faults(run, limit)):
        tell("nothing to explain: the ontology is consistent, and none of its classes or properties is empty")
    if run.options["format"] == "text":
        findings = [
            (axiom, roots, [abridged(run.reasoner(), axioms, axiom) for axioms in explanations])
            for axiom, roots, explanations in findings
        ]
    lines = FORMATS[run.options["format"]]
    return Answer(all(explanations for _, _, explanations in findings), lambda: lines(findings, run.ontology))


def _explained(run: Run, conclusion: Axiom, roots: Sequence[Entity], limit: int | None) -> Finding:
    return conclusion, roots, run.reasoner().explain(conclusion, limit)


def _faults(run: Run, limit: int | None) -> list[Finding]:
    """The unsatisfiable classes and the empty properties, the roots first."""
    causes = run.reasoner().root_causes()
    findings = [_explained(run, SubClassOf(c, NOTHING), roots, limit) for c, roots in causes.items()]
    roots: dict[Entity, set[Axiom]] = {
        c: set(each[2][0]) for c, each in zip(causes, findings, strict=True) if not each[1]
    }
    empty = [_explained(run, conclusion, (), limit) for conclusion in _empty_properties(run)]
    for conclusion, _, explanations in sorted(empty, key=lambda finding: len(finding[2][0])):
        through = [root for root, axioms in roots.items() if axioms < set(explanations[0])]
        if not through:
            roots[conclusion.parts()[0]] = set(explanations[0])
        findings.append((conclusion, through, explanations))
    return sorted(findings, key=lambda finding: bool(finding[1]))


def _empty_properties(run: Run) -> Iterator[Axiom]:
    signature = Signature(run.ontology.axioms)
    for kind, some, filler, inclusion, bottom in _PROPERTIES:
        for p in sorted(signature.of(kind), key=attrgetter("iri")):
            if not p.iri.startswith(OWL) and not run.reasoner().is_satisfiable(some(p, filler)):
                yield inclusion(p, bottom)


def _asked(run: Run) -> list[Axiom]:
    axioms = conclusion_of(run)
    if not is_file(run.options["conclusion"]):
        return axioms
    logical: list[Axiom] = [axiom for axiom in axioms if isinstance(axiom, LogicalAxiom)]
    if not logical:
        tell("nothing to explain: the conclusion has no logical axiom")
    return logical
