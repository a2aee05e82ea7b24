"""Explanations, for people or as JSON."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sequoia.cli.formats import json_lines
from sequoia.model import (
    BOTTOM_DATA_PROPERTY,
    BOTTOM_OBJECT_PROPERTY,
    NOTHING,
    THING,
    Axiom,
    Entity,
    Ontology,
    SubClassOf,
    SubDataPropertyOf,
    SubObjectPropertyOf,
)
from sequoia.syntax.functional.writer import render
from sequoia.syntax.manchester.names import Names
from sequoia.syntax.manchester.writer import render_manchester

# A conclusion, the empty classes and properties that it stems from, and its explanations.
Finding = tuple[Axiom, Sequence[Entity], list[tuple[Axiom, ...]]]

INCONSISTENCY = SubClassOf(THING, NOTHING)
_EMPTINESS: dict[tuple[type, object], str] = {
    (SubClassOf, NOTHING): "is unsatisfiable",
    (SubObjectPropertyOf, BOTTOM_OBJECT_PROPERTY): "can have no value",
    (SubDataPropertyOf, BOTTOM_DATA_PROPERTY): "can have no value",
}
# What `abridged` puts for the operands that it has cut, as it is rendered, and the comma if that is in a list.
_CUT = re.compile(r"(, )?<urn:sequoia:cut:(\d+)>")


def _text(findings: list[Finding], ontology: Ontology) -> list[str]:
    names = Names(ontology)
    lines = []
    for conclusion, roots, explanations in findings:
        lines += ["", _heading(conclusion, roots, bool(explanations), names)]
        for number, axioms in enumerate(explanations):
            lines += ["or because"] if number else []
            lines += [f"  {_line(axiom, names)}" for axiom in axioms] or ["  it holds in every ontology"]
    return lines[1:]


def _line(axiom: Axiom, names: Names) -> str:
    return _CUT.sub(lambda cut: f", … ({cut[2]} more)" if cut[1] else "…", render_manchester(axiom, names))


def _heading(conclusion: Axiom, roots: Sequence[Entity], follows: bool, names: Names) -> str:
    if not follows:
        return f"{render_manchester(conclusion, names)} does not follow"
    if conclusion == INCONSISTENCY:
        return "The ontology is inconsistent because"
    subject = conclusion.parts()[0]
    if isinstance(subject, Entity) and (verdict := _EMPTINESS.get((type(conclusion), conclusion.parts()[-1]))):
        through = f", through {', '.join([render_manchester(root, names) for root in roots])}," if roots else ""
        return f"{render_manchester(subject, names)} {verdict}{through} because"
    return f"{render_manchester(conclusion, names)} follows because"


def _json(findings: list[Finding], _: Ontology) -> list[str]:
    return json_lines(
        [
            {
                "conclusion": render(conclusion),
                "through": [root.iri for root in roots],
                "explanations": [[render(axiom) for axiom in axioms] for axioms in explanations],
            }
            for conclusion, roots, explanations in findings
        ]
    )


FORMATS = {"text": _text, "json": _json}
