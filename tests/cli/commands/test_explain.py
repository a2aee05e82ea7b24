import json
import shlex

import pytest

OWL = "http://www.w3.org/2002/07/owl#"
ZOO = """
AnnotationAssertion(rdfs:label :Cat "house cat")
SubClassOf(:Cat :Pet) SubClassOf(:Pet :Animal) SubClassOf(:Cat :Hunter) SubClassOf(:Hunter :Animal)
SubClassOf(:Catnip ObjectIntersectionOf(:Cat :Plant)) DisjointClasses(:Cat :Plant) SubClassOf(:Bud :Catnip)
"""


def test_classify_names_the_command_that_explains(sequoia, ontology):
    advice = sequoia("classify", ontology(ZOO, "my zoo.ofn")).stderr
    assert "2 classes are unsatisfiable" in advice
    run = sequoia(*shlex.split(advice.partition("run: sequoia")[2]))
    assert run.returncode == 0
    assert run.stdout.splitlines() == [
        "Catnip is unsatisfiable because",
        "  Catnip SubClassOf: 'house cat' and Plant",
        "  'house cat' DisjointWith: Plant",
        "",
        "Bud is unsatisfiable, through Catnip, because",
        "  Bud SubClassOf: Catnip",
        "  Catnip SubClassOf: 'house cat' and Plant",
        "  'house cat' DisjointWith: Plant",
    ]


def test_an_inconsistency_is_explained_first(sequoia, ontology):
    path = ontology(ZOO + "ClassAssertion(:Catnip :leaf)")
    assert "sequoia explain o.ofn" in sequoia("classify", path).stderr
    assert sequoia("explain", path).stdout.splitlines()[:2] == [
        "The ontology is inconsistent because",
        "  leaf Type: Catnip",
    ]


def test_more_explanations_on_request(sequoia, ontology):
    for options, count in [((), 1), (("--limit", "5"), 2), (("--all",), 2)]:
        run = sequoia("explain", ontology(ZOO), "Cat SubClassOf: Animal", "--format", "json", *options)
        assert [len(axioms) for axioms in json.loads(run.stdout)[0]["explanations"]] == [2] * count


def test_what_does_not_follow_is_a_no(sequoia, ontology):
    run = sequoia("explain", ontology(ZOO), "Pet SubClassOf: Hunter")
    assert (run.returncode, run.stdout) == (1, "Pet SubClassOf: Hunter does not follow\n")


def test_a_sound_ontology_has_nothing_to_explain(sequoia, ontology):
    run = sequoia("explain", ontology("SubClassOf(:A :B)"))
    assert (run.returncode, run.stdout) == (0, "")
    assert "nothing to explain" in run.stderr


def test_each_logical_axiom_of_a_file_is_explained(sequoia, ontology):
    expected = ontology("Declaration(Class(:Cat)) SubClassOf(:Pet :Animal) SubClassOf(:Pet :Cat)", "expected.ofn")
    run = sequoia("explain", ontology(ZOO), expected)
    assert run.returncode == 1
    assert run.stdout.splitlines() == [
        "Pet SubClassOf: Animal follows because",
        "  Pet SubClassOf: Animal",
        "",
        "Pet SubClassOf: 'house cat' does not follow",
    ]


MANY = " ".join(f":p{n}" for n in range(400))


@pytest.mark.parametrize(
    ("axioms", "conclusion", "line"),
    [
        (
            f"DifferentIndividuals({MANY}) " + " ".join(f"ObjectPropertyAssertion(:r :a :p{n})" for n in (7, 200, 399)),
            "a Type: r min 3",
            "DifferentIndividuals: p7, p200, p399, … (397 more)",
        ),
        ("SubClassOf(:A ObjectIntersectionOf(:B :C :D))", "A SubClassOf: C", "A SubClassOf: C and …"),
        (
            "EquivalentClasses(:A ObjectIntersectionOf(:B :C :D))",
            "A SubClassOf: B and D",
            "A EquivalentTo: B and D and …",
        ),
        ("EquivalentClasses(:A ObjectIntersectionOf(:B :C))", "B and C SubClassOf: A", "A EquivalentTo: B and C"),
        ("EquivalentClasses(:A ObjectUnionOf(:B :C :D))", "C SubClassOf: A", "A EquivalentTo: C or …"),
        ("SubClassOf(:A ObjectUnionOf(:B :C))", "A and not B SubClassOf: C", "A SubClassOf: B or C"),
        (f"EquivalentClasses(:A ObjectOneOf({MANY}))", "p5 Type: A", "A EquivalentTo: {p5, … (399 more)}"),
        ("DisjointClasses(:A :B :C :D)", "B DisjointWith: D", "DisjointClasses: B, D, … (2 more)"),
        ("DisjointUnion(:A :B :C :D)", "C SubClassOf: A", "A DisjointUnionOf: C, … (2 more)"),
        ("EquivalentObjectProperties(:r :s :t)", "t SubPropertyOf: r", "EquivalentProperties: r, t, … (1 more)"),
        (
            "SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r ObjectIntersectionOf(:C :D))))",
            "A SubClassOf: r some D",
            "A SubClassOf: (r some (D and …)) and …",
        ),
    ],
    ids=lambda value: value[:30],
)
def test_text_shows_only_the_operands_that_matter(sequoia, ontology, axioms, conclusion, line):
    assert f"  {line}" in sequoia("explain", ontology(axioms), conclusion).stdout.splitlines()


def test_json_keeps_whole_axioms(sequoia, ontology):
    run = sequoia("explain", ontology("DisjointClasses(:A :B :C)"), "A DisjointWith: C", "--format", "json")
    assert json.loads(run.stdout)[0]["explanations"] == [["DisjointClasses(<http://e/A> <http://e/B> <http://e/C>)"]]


def test_a_class_that_inherits_its_fault_is_cut_like_its_root(sequoia, ontology):
    axioms = """SubClassOf(:A ObjectIntersectionOf(:B :C :D)) DisjointClasses(:B :D)
        SubClassOf(:E ObjectIntersectionOf(:A :F))"""
    assert sequoia("explain", ontology(axioms)).stdout.splitlines()[-4:] == [
        "E is unsatisfiable, through A, because",
        "  E SubClassOf: A and …",
        "  A SubClassOf: B and D and …",
        "  B DisjointWith: D",
    ]


def test_properties_that_can_have_no_value(sequoia, ontology):
    axioms = """ObjectPropertyDomain(:starts :Event) ObjectPropertyDomain(:starts :Body) DisjointClasses(:Event :Body)
        SubObjectPropertyOf(:opens :starts) SubClassOf(:Ghost owl:Nothing) ObjectPropertyRange(:haunts :Ghost)
        DataPropertyRange(:size xsd:integer) DataPropertyRange(:size xsd:string) ObjectPropertyRange(:fine :Body)"""
    run = sequoia("explain", ontology(axioms))
    assert (run.returncode, [line for line in run.stdout.splitlines() if line.endswith("because")]) == (
        0,
        [
            "Ghost is unsatisfiable because",
            "size can have no value because",
            "starts can have no value because",
            "haunts can have no value, through Ghost, because",
            "opens can have no value, through starts, because",
        ],
    )
    last = json.loads(sequoia("explain", "o.ofn", "--format", "json").stdout)[-1]
    assert last["conclusion"] == f"SubObjectPropertyOf(<http://e/opens> <{OWL}bottomObjectProperty>)"
    assert (last["through"], len(last["explanations"][0])) == (["http://e/starts"], 4)
