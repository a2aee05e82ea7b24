"""Edits and questions cost what they touch. Work is counted in the engines' own figures, or in lines of the trace."""

import pytest
from snippets import BASE, follows, named, ontology, reasoner

from sequoia import CancelledError, Ontology, Reasoner, UnsupportedError
from sequoia.model import NamedIndividual
from sequoia.services.lifecycle import engines

SIZE = 400
# A tree of classes with parts, beside disjunction, counting, a nominal, data and a rule that the edits leave alone.
TREE = " ".join(
    f"SubClassOf(:C{i} :C{i // 3}) SubClassOf(:C{i} ObjectSomeValuesFrom(:part :P{i})) SubClassOf(:P{i} :P{i // 3})"
    for i in range(1, SIZE)
)
ELSEWHERE = """
    SubClassOf(:Pet ObjectUnionOf(:Cat :Dog)) SubClassOf(:Pet ObjectExactCardinality(2 :eye))
    SubClassOf(:Cat ObjectHasValue(:fears :rex)) ClassAssertion(:Pet :tom) DataPropertyAssertion(:age :tom "7"^^xsd:int)
    EquivalentClasses(:Old DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:minInclusive "9"^^xsd:integer)))
    EquivalentClasses(:Whole ObjectSomeValuesFrom(:part :P130))"""
RULE = "DLSafeRule(Body(ClassAtom(:Pet Variable(:x))) Head(ClassAtom(:Fed Variable(:x))))"


def view(asked):
    hierarchy = asked.classify()
    names = hierarchy.representatives()
    nodes = {
        tuple(members): {names[n] for n in hierarchy.parents[node]} for node, members in enumerate(hierarchy.members)
    }
    return nodes, {a: {names[n] for n in types} for a, types in asked.realize().items()}


class Edited:
    """A reasoner whose inferences are counted, and its axioms."""

    def __init__(self, text, **options):
        self.lines = []
        self.axioms = ontology(text).axioms
        self.asked = reasoner(text, trace=self.lines.append, **options)
        view(self.asked)
        self.full = len(self.lines)

    def cost(self, added="", removed=""):
        """The work of an edit, as a part of the first run's. The answers must be those of a new reasoner."""
        before, new, gone = len(self.lines), ontology(added).axioms, ontology(removed).axioms
        self.asked.add(*new)
        self.asked.remove(*gone)
        self.axioms = [axiom for axiom in (*self.axioms, *new) if axiom not in gone]
        assert view(self.asked) == view(Reasoner(Ontology(self.axioms)))
        return (len(self.lines) - before) / self.full


@pytest.mark.parametrize("rule", ["", RULE], ids=["plain", "with a rule"])
@pytest.mark.parametrize(
    "axiom",
    [
        "SubClassOf(:New :C399)",
        "Declaration(Class(:New))",
        "EquivalentClasses(:New ObjectIntersectionOf(:C100 ObjectSomeValuesFrom(:part :P300)))",
        "SubClassOf(:P200 :P130)",
        "EquivalentClasses(:C398 :C200)",
        "DisjointClasses(:C120 :C361)",
        "SubClassOf(:C250 ObjectUnionOf(:C251 ObjectMaxCardinality(1 :part)))",
    ],
)
def test_a_class_axiom_costs_little_to_add_and_to_remove(axiom, rule):
    edited = Edited(TREE + ELSEWHERE + rule)
    assert edited.cost(added=axiom) < 0.2
    assert edited.cost(removed=axiom) < 0.2


@pytest.mark.parametrize(
    "axiom",
    [
        "ClassAssertion(:C391 :new)",
        "ObjectPropertyAssertion(:part :tom :rex)",
        'DataPropertyAssertion(:age :rex "12"^^xsd:integer)',
        "SameIndividual(:tom :rex)",
        "Declaration(NamedIndividual(:new))",
    ],
)
def test_so_does_an_assertion(axiom):
    edited = Edited(TREE + ELSEWHERE)
    assert edited.cost(added=axiom) < 0.2
    assert edited.cost(removed=axiom) < 0.2


# With tiny budgets these classes and individuals are left to the tableau.
HARD = " ".join(
    f"SubClassOf(:H{i} ObjectIntersectionOf(:K{i % 10} ObjectSomeValuesFrom(:r :Choice))) ClassAssertion(:H{i} :h{i})"
    for i in range(100)
) + "".join(f"SubClassOf(:Choice ObjectUnionOf(:L{i} :R{i})) DisjointClasses(:L{i} :R{i + 1})" for i in range(12))


@pytest.mark.parametrize(
    "axiom",
    ["EquivalentClasses(:New ObjectIntersectionOf(:K3 :H13))", "ClassAssertion(:K3 :new)"],
)
def test_a_new_name_keeps_what_the_tableau_has_refuted(monkeypatch, axiom):
    monkeypatch.setattr(engines, "BUDGETS", (8, 1_000_000))
    edited = Edited(HARD)
    before = edited.asked.statistics()["size"]["tableau questions"]
    assert before > 200
    edited.cost(added=axiom)
    assert edited.asked.statistics()["size"]["tableau questions"] < 1.2 * before


@pytest.mark.parametrize(
    ("text", "edits"),
    [
        (
            "SubClassOf(:K ObjectHasValue(:s :h1)) SubClassOf(:K ObjectAllValuesFrom(:s :Marked))",
            ["ClassAssertion(:K :new)"],
        ),
        (
            "SubClassOf(:K ObjectSomeValuesFrom(:s :Inner)) Declaration(Class(:Marked))",
            [
                "ClassAssertion(:K :new)",
                "SubClassOf(:Inner ObjectIntersectionOf(ObjectHasValue(:s :h1) ObjectAllValuesFrom(:s :Marked)))",
            ],
        ),
        ("", ["EquivalentClasses(:New ObjectIntersectionOf(:L1 :L2))", "DisjointClasses(:New :Choice)"]),
    ],
    ids=["a class that reaches an individual", "one that comes to reach it", "more is said of a definition"],
)
def test_but_not_where_it_says_more(monkeypatch, text, edits):
    monkeypatch.setattr(engines, "BUDGETS", (8, 1_000_000))
    edited = Edited(HARD + text)
    for axiom in edits:
        assert edited.cost(added=axiom) > 0


def test_a_removal_takes_away_what_only_held_itself_up():
    cycle = "SubClassOf(:A ObjectSomeValuesFrom(:r :A)) SubClassOf(ObjectSomeValuesFrom(:r :B) :B) SubClassOf(:A :B)"
    edited = Edited(TREE + cycle)
    assert edited.cost(removed="SubClassOf(:A :B)") < 0.2
    assert not follows(edited.asked, "SubClassOf(:A :B)")


@pytest.mark.parametrize("engine", ["calculus", "tableau"])
@pytest.mark.parametrize(
    ("text", "conclusion"),
    [
        ("SubClassOf(:A ObjectUnionOf(:B :C))", "SubClassOf(:A :B)"),
        ("SubClassOf(:A ObjectUnionOf(:B :C)) ClassAssertion(:A :a)", "ClassAssertion(:B :a)"),
        (
            "FunctionalObjectProperty(:r) SubClassOf(:B ObjectSomeValuesFrom(:r :A))"
            "SubClassOf(:B ObjectSomeValuesFrom(:r :C))",
            "SubClassOf(:B owl:Nothing)",
        ),
    ],
)
def test_removing_a_disjointness_takes_back_what_it_ruled_out_unseen(engine, text, conclusion):
    edited = Edited(text + "DisjointClasses(:A :C)", engine=engine)
    assert follows(edited.asked, conclusion)
    edited.cost(removed="DisjointClasses(:A :C)")
    assert not follows(edited.asked, conclusion)


def test_a_change_to_the_property_hierarchy_starts_again_and_is_right():
    edited = Edited(TREE + ELSEWHERE)
    assert edited.cost(added="TransitiveObjectProperty(:part)") > 0.5


def test_earlier_answers_stay_as_they_were():
    asked = reasoner(TREE + ELSEWHERE)
    hierarchy = asked.classify()
    before = [list(map(list, table)) for table in (hierarchy.members, hierarchy.parents, hierarchy.children)]
    asked.add(*ontology("EquivalentClasses(:C398 :C200) SubClassOf(:New :C7)").axioms)
    assert asked.classify().node(named("C398")) == asked.classify().node(named("C200"))
    assert before == [list(map(list, table)) for table in (hierarchy.members, hierarchy.parents, hierarchy.children)]
    assert hierarchy.node(named("New")) is None


def test_an_unsupported_axiom_is_refused_until_it_is_removed():
    asked = reasoner("TransitiveObjectProperty(:r) SubClassOf(:A :B)")
    assert asked.is_consistent()
    (counting,) = ontology("SubClassOf(:A ObjectMaxCardinality(1 :r))").axioms
    asked.add(counting)
    with pytest.raises(UnsupportedError):
        asked.classify()
    asked.remove(counting)
    assert follows(asked, "SubClassOf(:A :B)")


def test_a_new_literal_or_range_in_a_question_keeps_the_saturation():
    edited = Edited(TREE + ELSEWHERE)
    between = 'DatatypeRestriction(xsd:integer xsd:minInclusive "5"^^xsd:integer xsd:maxInclusive "10"^^xsd:integer)'
    assert follows(edited.asked, f"ClassAssertion(DataSomeValuesFrom(:age {between}) :tom)")
    assert follows(edited.asked, 'SubClassOf(DataHasValue(:age "44"^^xsd:integer) :Old)')
    assert not follows(edited.asked, f"SubClassOf(DataSomeValuesFrom(:age {between}) :Old)")
    assert edited.cost(added="SubClassOf(:New :C9)") < 0.2


def test_a_cancel_keeps_the_saturation():
    lines = []

    def trace(line):
        lines.append(line)
        if len(lines) == 3000:
            raise CancelledError

    plain = Edited(TREE + ELSEWHERE)
    asked = reasoner(TREE + ELSEWHERE, trace=trace)
    with pytest.raises(CancelledError):
        asked.classify()
    assert view(asked) == view(plain.asked)
    assert 3000 < plain.full <= len(lines) < 1.1 * plain.full


def sizes(asked):
    size = asked.statistics()["size"]
    return size["DL-clauses"] + size["clauses"]


def test_questions_leave_a_bounded_amount_behind():
    asked = reasoner(ELSEWHERE)
    peaks = [0, 0]
    for n in range(4000):
        assert follows(asked, f"SubClassOf(ObjectMaxCardinality(1 :q{n} :Pet) ObjectMaxCardinality(2 :q{n} :Pet))")
        peaks[n >= 1000] = max(peaks[n >= 1000], sizes(asked))
    assert peaks[1] < 1.25 * peaks[0]


def test_so_do_edits_that_are_undone():
    asked = reasoner(ELSEWHERE)
    peaks = [0, 0]
    for n in range(3000):
        axioms = ontology(f"ClassAssertion(ObjectSomeValuesFrom(:eye :E{n}) :tom) SubClassOf(:E{n} :Pet)").axioms
        asked.add(*axioms)
        assert named("Pet") in asked.types(NamedIndividual(BASE + "tom"))
        asked.remove(*axioms)
        assert asked.classify().node(named(f"E{n}")) is None
        peaks[n >= 1000] = max(peaks[n >= 1000], sizes(asked))
    assert peaks[1] < 1.25 * peaks[0]
