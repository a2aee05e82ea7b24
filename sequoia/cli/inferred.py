"""Inferred axioms as an OWL document, alone or merged with the input."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any

from sequoia import model
from sequoia.cli.run import Answer, Run
from sequoia.model.signature import Signature
from sequoia.model.vocabulary import OWL
from sequoia.services.hierarchy import Hierarchy
from sequoia.syntax.writing import write_document

_EQUIVALENCES: tuple[type, ...] = (
    model.EquivalentClasses,
    model.EquivalentObjectProperties,
    model.EquivalentDataProperties,
)


def classes(run: Run, hierarchy: Hierarchy[model.Class]) -> Answer:
    return _answer(run, _axioms(hierarchy, model.SubClassOf, model.EquivalentClasses))


def properties(run: Run, objects: Hierarchy[model.ObjectProperty], data: Hierarchy[model.DataProperty]) -> Answer:
    axioms = _axioms(objects, model.SubObjectPropertyOf, model.EquivalentObjectProperties)
    return _answer(run, axioms + _axioms(data, model.SubDataPropertyOf, model.EquivalentDataProperties))


def types(run: Run, direct: Mapping[model.NamedIndividual, Sequence[int]], hierarchy: Hierarchy[model.Class]) -> Answer:
    classes = hierarchy.representatives()
    return _answer(run, [model.ClassAssertion(classes[node], a) for a, nodes in direct.items() for node in nodes])


def _axioms(hierarchy: Hierarchy[Any], inclusion: type, equivalence: type) -> list[model.Axiom]:
    """One axiom for each line of the tsv format. Equivalences are pairs, which every syntax keeps as they are."""
    axioms = []
    for node, (representative, *others) in enumerate(hierarchy.members):
        axioms += [equivalence((other, representative)) for other in others]
        if node != hierarchy.BOTTOM:
            axioms += [inclusion(representative, hierarchy.members[up][0]) for up in hierarchy.parents[node]]
    return axioms


def _answer(run: Run, inferred: list[model.Axiom]) -> Answer:
    def lines() -> list[str]:
        written = _document(inferred, run.ontology, run.options["merge"])
        return [write_document(written, run.options["format"]).removesuffix("\n")]

    return Answer(True, lines)


def _document(inferred: list[model.Axiom], ontology: model.Ontology, merge: bool) -> model.Ontology:
    inferred = sorted(inferred, key=lambda axiom: (type(axiom).__name__, axiom.parts()))
    if merge:
        asserted: set[Any] = set(ontology.axioms)
        asserted.update([type(old)(old.operands[::-1]) for old in asserted if type(old) in _EQUIVALENCES])
        written = copy(ontology)
        written.axioms = ontology.axioms + [axiom for axiom in inferred if axiom not in asserted]
    else:
        used = Signature(inferred)
        names = [name for kind in model.Entity.__subclasses__() for name in used.of(kind)]
        declarations = [model.Declaration(name) for name in names if not name.iri.startswith(OWL)]
        written = model.Ontology([*declarations, *inferred])
        written.prefixes = ontology.prefixes
    return written
