"""Recognises common edits that say nothing new of the old names: new classes, and new individuals of a class.

Each old model extends to them: a defined class gets the elements of its meaning, any other new class is empty, and a
new individual goes into a part of its own, if its class allows that. So what a model has refuted stays refuted.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence

from sequoia.clausify.clausifier import Clausifier
from sequoia.clausify.definitions import as_definition
from sequoia.clausify.dl_clauses import Atom
from sequoia.model import (
    NOTHING,
    THING,
    AnonymousIndividual,
    Axiom,
    Class,
    ClassAssertion,
    ClassExpression,
    EquivalentClasses,
    Individual,
    NamedIndividual,
    ObjectIntersectionOf,
    SubClassOf,
)
from sequoia.model.signature import Signature

# The first new atom; for each new definition, atoms that all its elements have; and those of each new individual.
Growth = tuple[Atom, list[list[Atom]], list[list[Atom]]]


def as_growth(clausifier: Clausifier, axioms: Sequence[Axiom], changed_names: Collection[object]) -> Growth | None:
    """None if the axioms may say more. They must not be translated yet."""
    form = clausifier.form
    new = {c for c in changed_names if type(c) is Class and c not in form.positives and c not in form.negatives}
    new -= {THING, NOTHING}
    empty: set[Class] = set()
    meanings: dict[Class, ClassExpression] = {}
    types: dict[Individual, list[ClassExpression]] = {}
    for axiom in axioms:
        names = Signature([axiom])
        strangers = [
            a for kind in (NamedIndividual, AnonymousIndividual) for a in names.of(kind) if a not in form.constants
        ]
        definition = as_definition(axiom) if type(axiom) is EquivalentClasses else None
        if type(axiom) is ClassAssertion and strangers and type(c := axiom.class_expression) is Class and c not in new:
            types.setdefault(axiom.individual, []).append(c)
        elif strangers:
            return None
        elif type(axiom) is SubClassOf and axiom.sub_class in new:
            empty.add(axiom.sub_class)
        elif definition and definition[0] in new.difference(meanings):
            meanings[definition[0]] = definition[1]
        else:
            return None
    if not empty.isdisjoint(meanings) or not new.isdisjoint(Signature(list(meanings.values())).of(Class)):
        return None
    if types and clausifier.binds_individuals():
        return None
    first = clausifier.clauses.atom_count
    conditions = [list(map(clausifier.above, _named_conjuncts(meaning))) for meaning in meanings.values()]
    return first, conditions, [list(map(clausifier.below, classes)) for classes in types.values()]


def _named_conjuncts(c: ClassExpression) -> list[ClassExpression]:
    return [each for each in c.operands if type(each) is Class] if type(c) is ObjectIntersectionOf else []
