"""Disjoint classes, subclasses and instances of expressions, against one test for each class or individual."""

import os
from random import Random
from unittest.mock import patch

import pytest
from fuzz.case import signature
from fuzz.generator import FAMILIES, generate
from fuzz.variants import rename, sample_variants
from snippets import BASE, each_configuration, named, reasoner, short

from sequoia import Reasoner, TimeLimitError
from sequoia import model as m
from sequoia.services.lifecycle import engines

FIRST, COUNT = (
    int(os.environ.get(f"SEQUOIA_QUESTIONS_{name}", default)) for name, default in [("SEED", 0), ("COUNT", 12)]
)
R = m.ObjectProperty(BASE + "r")

# In each, A and B are disjoint for a reason that neither shows alone, and C is disjoint from neither.
HIDDEN = {
    "inclusion": "SubClassOf(ObjectIntersectionOf(:A :B) :X) SubClassOf(:A :Y) DisjointClasses(:X :Y)",
    "disjunction": "SubClassOf(ObjectIntersectionOf(:A :B) ObjectUnionOf(:X :Y)) DisjointClasses(:X :Y :A)",
    "universal": """SubClassOf(:A ObjectSomeValuesFrom(:r :X)) SubClassOf(:B ObjectAllValuesFrom(:r :Y))
        DisjointClasses(:X :Y)""",
    "two levels": """TransitiveObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r :X)))
        SubClassOf(:B ObjectAllValuesFrom(:r :Y)) DisjointClasses(:X :Y)""",
    "back to the parent": """SubClassOf(:A ObjectSomeValuesFrom(:r :X)) SubClassOf(:B ObjectAllValuesFrom(:r :Y))
        SubClassOf(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:X :Y)) :Z) DisjointClasses(:Z :A)""",
    "successor of a head": """SubClassOf(ObjectIntersectionOf(:A :B) :X) SubClassOf(:X ObjectSomeValuesFrom(:r :Y))
        SubClassOf(:A ObjectAllValuesFrom(:r :Z)) DisjointClasses(:Y :Z)""",
    "bound": """FunctionalObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :X))
        SubClassOf(:B ObjectSomeValuesFrom(:r :Y)) DisjointClasses(:X :Y)""",
    "count": "SubClassOf(:A ObjectMinCardinality(2 :r)) SubClassOf(:B ObjectMaxCardinality(1 :r))",
    "loops": "SubClassOf(:A ObjectHasSelf(:r)) SubClassOf(:B ObjectHasSelf(:s)) DisjointObjectProperties(:r :s)",
    "common neighbour": """SubClassOf(:A ObjectHasValue(:r :o)) SubClassOf(:B ObjectHasValue(:s :o))
        DisjointObjectProperties(:r :s)""",
    "far constant": """SubClassOf(:A ObjectSomeValuesFrom(:r ObjectIntersectionOf(ObjectOneOf(:o) :X)))
        SubClassOf(:B ObjectSomeValuesFrom(:s ObjectIntersectionOf(ObjectOneOf(:o) :Y))) DisjointClasses(:X :Y)""",
    "rule": """SubClassOf(:A ObjectOneOf(:o)) DisjointClasses(:X :A)
        DLSafeRule(Body(ClassAtom(:A Variable(:x)) ClassAtom(:B Variable(:x))) Head(ClassAtom(:X Variable(:x))))""",
    "data": 'FunctionalDataProperty(:p) SubClassOf(:A DataHasValue(:p "a")) SubClassOf(:B DataHasValue(:p "b"))',
}


@each_configuration
@pytest.mark.parametrize("axioms", HIDDEN.values(), ids=HIDDEN)
def test_hidden_disjointness(axioms, options):
    asked = reasoner(f"{axioms} SubClassOf(:A1 :A) SubClassOf(:B1 :B) SubClassOf(:A :C) SubClassOf(:B :C)", **options)
    for one, other in ("AB", "BA"):
        found = set(map(short, asked.disjoint_classes(named(one)))) - set("XYZ")
        assert found == {"Nothing", other, other + "1"}


@pytest.mark.parametrize(
    "spoiler",
    [
        'HasKey(owl:Thing () (:p)) DifferentIndividuals(:a :b) DataPropertyAssertion(:p :b "1") '
        'SubClassOf(:A DataHasValue(:p "1"))',
        "ObjectPropertyAssertion(:r :a :b) ClassAssertion(:X :b) SubClassOf(:A ObjectAllValuesFrom(:r :Y)) "
        "DisjointClasses(:X :Y)",
        "DLSafeRule(Body(ClassAtom(:A Variable(:x)) ClassAtom(:X Variable(:x))) Head(ClassAtom(:Y Variable(:x)))) "
        "ClassAssertion(:X :a) DisjointClasses(:X :Y)",
        "SubClassOf(:A ObjectHasValue(:r :a)) IrreflexiveObjectProperty(:r)",
    ],
    ids=["key", "neighbour", "rule", "loop"],
)
def test_instances_that_no_class_shows(spoiler):
    asked = reasoner(f"{spoiler} Declaration(NamedIndividual(:c))", engine="tableau")
    assert set(map(short, asked.instances(m.ObjectComplementOf(named("A"))))) == {"a"}


def contexts_for_questions(**options):
    leaves = " ".join(
        f"SubClassOf(:L{n} :Left) SubClassOf(:L{n} ObjectSomeValuesFrom(:r :R{n})) SubClassOf(:R{n} :Right)"
        for n in range(300)
    )
    asked = reasoner(f"{leaves} DisjointClasses(:Left :Right)", **options)
    asked.classify()
    before = asked.statistics()["size"]["contexts"]
    assert len(asked.disjoint_classes(named("L7"))) == 302
    assert asked.sub_classes(m.ObjectAllValuesFrom(R, named("R7"))) == {m.NOTHING}
    return asked.statistics()["size"]["contexts"] - before


def test_work_does_not_grow_with_the_classes():
    assert contexts_for_questions() < 10
    assert contexts_for_questions(disabled=["overlay"]) < 50
    assert contexts_for_questions(disabled=["overlay", "groups"]) > 300


def thinned_case(family, seed):
    """Part of a case and of a copy with some other classes, so that there are many classes and few are empty."""
    case, random = generate(family, seed), Random(seed)
    classes = [leaf for leaf in signature(case) if type(leaf) is m.Class and leaf not in (m.THING, m.NOTHING)]
    others = {c: m.Class(c.iri + "2") for c in classes if random.random() < 0.7}
    rate = random.choice((0.4, 0.6, 0.8, 1))
    axioms = dict.fromkeys([*case.axioms, *(rename(axiom, others) for axiom in case.axioms)])
    kept = [axiom for axiom in axioms if random.random() < rate or type(axiom) is m.DatatypeDefinition]
    sides = [side for axiom in axioms if type(axiom) is m.SubClassOf for side in axiom.parts()]
    sides += [m.ObjectComplementOf(side) for side in sides]
    return m.Ontology(kept), [*classes, *random.sample(sides, min(len(sides), 6))]


def answers_by_single_tests(ontology, questions):
    plain = Reasoner(ontology, timeout=0.25)
    if not plain.is_consistent():
        return None
    classes = [c for members in plain.classify().members for c in members]
    return [
        (
            {each for each in classes if not plain.is_satisfiable(m.ObjectIntersectionOf((each, c)))},
            {each for each in classes if plain.entails(m.SubClassOf(each, c))},
            {a for a in plain.realize() if plain.entails(m.ClassAssertion(c, a))},
        )
        for c in questions
    ]


def answers(ontology, questions, variant):
    with patch.object(engines, "BUDGETS", variant.budgets):
        asked = Reasoner(
            ontology, timeout=0.25, engine=variant.engine, strategy=variant.strategy, disabled=variant.disabled
        )
    classes = {c for members in asked.classify().members for c in members}
    return [
        (asked.disjoint_classes(c), (asked.sub_classes(c) | asked.equivalent_classes(c)) & classes, asked.instances(c))
        for c in questions
    ]


@pytest.mark.parametrize("family", FAMILIES)
def test_random_ontologies(family):
    compared = 0
    for seed in range(FIRST, FIRST + (COUNT // 4 if "population" in FAMILIES[family] else COUNT)):
        ontology, questions = thinned_case(family, seed)
        try:
            expected = answers_by_single_tests(ontology, questions)
            for variant in sample_variants(seed, 2) if expected else ():
                assert answers(ontology, questions, variant) == expected, (seed, variant)
                compared += 1
        except TimeLimitError:
            continue
    assert compared
