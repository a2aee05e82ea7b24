import multiprocessing
import sys
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from itertools import combinations

import pytest
from fuzz import peer
from fuzz.case import Case
from fuzz.generator import generate
from snippets import named, ontology, reasoner

from sequoia import Reasoner, UnsupportedError
from sequoia.model import NOTHING, Axiom, ClassAssertion, Ontology, SubClassOf


def entails(axioms, conclusion):
    try:
        return Reasoner(Ontology(axioms), timeout=60).entails(conclusion)
    except UnsupportedError:
        # The definition of a datatype was the axiom removed.
        return False


def explained(family, seeds):
    """Entailments of generated ontologies: the case's own conjectures, and some from the hierarchy and the types."""
    for seed in seeds:
        case = generate(family, seed)
        asked = Reasoner(Ontology(case.axioms), timeout=60)
        conclusions = [part for question in case.questions for part in question.arguments if isinstance(part, Axiom)]
        if asked.is_consistent():
            hierarchy = asked.classify()
            for node, members in enumerate(hierarchy.members[2:5], 2):
                conclusions += [SubClassOf(members[-1], hierarchy.members[n][-1]) for n in hierarchy.ancestors([node])]
            conclusions += [SubClassOf(c, NOTHING) for c in hierarchy.members[hierarchy.BOTTOM][1:2]]
            conclusions += [ClassAssertion(hierarchy.members[t[0]][-1], a) for a, t in asked.realize().items()]
        for conclusion in conclusions:
            with suppress(UnsupportedError):
                explanations = asked.explain(conclusion, 2)
                assert bool(explanations) == asked.entails(conclusion), (seed, conclusion)
                yield from ((case, conclusion, axioms) for axioms in explanations)


def without_each(axioms):
    return [axioms[:position] + axioms[position + 1 :] for position in range(len(axioms))]


@pytest.mark.parametrize("family", ["horn", "sriq", "sroiq", "sroiqd", "sriq-abox", "sroiqd-abox"])
def test_each_explanation_entails_its_conclusion_and_needs_every_axiom(family):
    sizes = []
    for case, conclusion, axioms in explained(family, range(5 if "abox" in family else 25)):
        assert set(axioms) <= set(case.axioms)
        assert entails(axioms, conclusion)
        assert not any(entails(fewer, conclusion) for fewer in without_each(axioms))
        sizes.append(len(axioms))
    assert max(sizes) >= 3


def hermit_entails(axioms, conclusion):
    return peer.opinions(Case(axioms, (conclusion,)), [conclusion])[conclusion]


@pytest.mark.skipif(sys.platform == "win32", reason="needs Gradle and a Java compiler")
def test_hermit_confirms_a_sample():
    sample = [
        (c, axioms) for _, c, axioms in explained("alchiq", range(30)) if len(axioms) > 1 and type(c) is SubClassOf
    ]
    assert len(sample) >= 25
    peer.fetch_jars()
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as jvm:
        for conclusion, axioms in sample[:25]:
            subsets = [axioms, *without_each(axioms)]
            verdicts = list(jvm.map(hermit_entails, subsets, [conclusion] * len(subsets)))
            assert verdicts == [True] + [False] * len(axioms)


def test_all_explanations_are_found_once():
    axioms = ontology(
        """SubClassOf(:A :B) SubClassOf(:A :C) SubClassOf(:B :D) SubClassOf(:C :D) SubClassOf(:B :C)
        SubClassOf(:D :E) SubClassOf(:A ObjectSomeValuesFrom(:r :A)) ObjectPropertyDomain(:r :E) SubClassOf(:E :F)"""
    ).axioms
    conclusion = SubClassOf(named("A"), named("E"))
    enough = [set(s) for size in range(5) for s in combinations(axioms, size) if entails(s, conclusion)]
    minimal = [subset for subset in enough if not any(other < subset for other in enough)]
    found = Reasoner(Ontology(axioms)).explain(conclusion, None)
    assert len(found) == len(minimal) == 4
    assert all(set(explanation) in minimal for explanation in found)


def test_an_explanation_reads_from_premise_to_conclusion():
    steps = ontology(
        "SubClassOf(:A :B) SubClassOf(:B ObjectSomeValuesFrom(:r :C)) SubClassOf(:C :D)"
        "SubClassOf(ObjectSomeValuesFrom(:r :D) :E) SubClassOf(:E :F)"
    ).axioms
    assert Reasoner(Ontology(steps[::-1])).explain(SubClassOf(named("A"), named("F"))) == [tuple(steps)]


def test_root_causes_come_first():
    asked = reasoner(
        """SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B :Z) SubClassOf(:Fine :X)
        SubClassOf(:Z ObjectIntersectionOf(:X :Y)) DisjointClasses(:X :Y)"""
    )
    z = named("Z")
    assert list(asked.root_causes().items()) == [(z, ()), (named("B"), (z,)), (named("A"), (z,))]


def test_a_subclass_of_a_root_is_no_root_though_it_has_an_explanation_of_its_own():
    asked = reasoner(
        """SubClassOf(:Child :Parent) SubClassOf(:Child :Root) SubClassOf(:Root :Middle) SubClassOf(:Middle :Parent)
        DisjointClasses(:Root :Parent)"""
    )
    assert list(asked.root_causes().items()) == [(named("Root"), ()), (named("Child"), (named("Root"),))]
    (of_root,), (of_child,) = (asked.explain(SubClassOf(named(name), NOTHING)) for name in ("Root", "Child"))
    assert set(of_root) < set(of_child)


@pytest.mark.parametrize("root", "ABC")
def test_the_root_is_found_among_classes_that_need_each_other(root):
    asked = reasoner(
        f"""SubClassOf(:A ObjectSomeValuesFrom(:r :B)) EquivalentClasses(:B :C) SubClassOf(:C :A)
        SubClassOf(:{root} ObjectIntersectionOf(:X :Y)) DisjointClasses(:X :Y)"""
    )
    assert asked.root_causes() == {named(name): () if name == root else (named(root),) for name in "ABC"}


def test_a_class_may_have_several_roots():
    asked = reasoner(
        "SubClassOf(:A owl:Nothing) SubClassOf(:B owl:Nothing) SubClassOf(:C ObjectUnionOf(:A :B)) SubClassOf(:D :C)"
    )
    both = {named("A"), named("B")}
    assert [set(roots) for roots in asked.root_causes().values()] == [set(), set(), both, both]


@pytest.mark.parametrize("family", ["horn", "sriq", "sroiq", "sroiqd"])
def test_root_causes_leave_minimal_explanations_that_pass_through_them(family):
    derived = 0
    for seed in range(150):
        asked = Reasoner(Ontology(generate(family, seed).axioms), timeout=60)
        causes = asked.root_causes() if asked.is_consistent() else {}
        for c, roots in causes.items():
            conclusion = SubClassOf(c, NOTHING)
            (axioms,) = asked.explain(conclusion)
            assert entails(axioms, conclusion)
            assert not any(entails(fewer, conclusion) for fewer in without_each(axioms))
            inside = {
                other
                for other in causes
                if any(entails(fewer, SubClassOf(other, NOTHING)) for fewer in without_each(axioms))
            }
            assert bool(roots) == bool(inside), (seed, c)
            assert not any(causes[root] for root in roots)
            derived += bool(roots)
    assert derived


def test_what_follows_only_through_irregular_chains_is_not_said_not_to_follow():
    asked = reasoner(
        """SubObjectPropertyOf(ObjectPropertyChain(ObjectInverseOf(:r) :s) :t)
        SubObjectPropertyOf(ObjectPropertyChain(:r :r) :s) SubClassOf(ObjectSomeValuesFrom(:s :A) :B)
        SubClassOf(:A ObjectSomeValuesFrom(:t :A)) SubClassOf(ObjectSomeValuesFrom(:r :A) :A)
        SubObjectPropertyOf(ObjectPropertyChain(:t :t) :r)""",
        lenient=True,
    )
    conclusion = SubClassOf(named("A"), named("B"))
    assert asked.entails(conclusion)
    with pytest.raises(UnsupportedError, match="follows, but through property chains that are not regular"):
        asked.explain(conclusion)
