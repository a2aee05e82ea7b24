"""What holds of the named individuals: their types, and on request their values and who is the same."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from sequoia.cli.formats.facts import FORMATS, Facts, as_axioms
from sequoia.cli.run import Answer, Run
from sequoia.model import (
    THING,
    TOP_DATA_PROPERTY,
    TOP_OBJECT_PROPERTY,
    Class,
    DataProperty,
    NamedIndividual,
    ObjectProperty,
)
from sequoia.model.signature import Signature


def answer(run: Run, parts: set[str], wants_axioms: bool) -> Answer:
    signature = Signature(run.ontology.axioms)
    facts = Facts(signature.of(NamedIndividual))
    if parts & {"types", "all-types"}:
        facts.types = _types(run, "all-types" in parts)
    if "same" in parts:
        same = {a: run.reasoner().same_individuals(a) for a in facts.individuals}
        facts.same = {a: others - {a} for a, others in same.items() if len(others) > 1}
    # The top properties hold between everything, which nobody wants written out.
    if "object-values" in parts:
        names = [p for p in signature.of(ObjectProperty) if p != TOP_OBJECT_PROPERTY]
        facts.object_values = {p: run.reasoner().object_property_values(p) for p in names}
    if "data-values" in parts:
        data_names = [p for p in signature.of(DataProperty) if p != TOP_DATA_PROPERTY]
        facts.data_values = {p: run.reasoner().data_property_values(p) for p in data_names}
    name = run.options["format"]
    if wants_axioms:
        from sequoia.cli.formats.inferred import document

        return Answer(True, lambda: document(as_axioms(facts, name in ("rdfxml", "turtle")), run.ontology, run.options))
    return Answer(True, lambda: FORMATS[name](facts, run.ontology))


def _types(run: Run, with_indirect: bool) -> dict[NamedIndividual, list[Sequence[Class]]]:
    hierarchy, direct = run.reasoner().classify(), run.reasoner().realize()

    @cache
    def classes(nodes: tuple[int, ...]) -> list[Sequence[Class]]:
        if not with_indirect:
            return [hierarchy.members[node] for node in nodes]
        above = [c for node in {*nodes, *hierarchy.ancestors(nodes)} for c in hierarchy.members[node] if c != THING]
        return [[c] for c in above or [THING]]

    return {a: classes(tuple(nodes)) for a, nodes in direct.items()}
