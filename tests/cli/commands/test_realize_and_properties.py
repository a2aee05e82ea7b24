import json

import pyoxigraph
import pytest

OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
PETS = """SubClassOf(:Cat :Animal) EquivalentClasses(:Cat :Feline) ObjectPropertyRange(:owns :Pet)
    ClassAssertion(:Feline :tom) ObjectPropertyAssertion(:owns :ann :tom) ClassAssertion(:Cat _:stray)
    AnnotationAssertion(rdfs:label :ann "Ann")"""
PROPERTIES = """SubObjectPropertyOf(:r ObjectInverseOf(:s)) SubObjectPropertyOf(ObjectInverseOf(:s) :t)
    ObjectPropertyRange(:never owl:Nothing) EquivalentDataProperties(:d :e)"""


def test_types_in_each_format(sequoia, ontology):
    file = ontology(PETS)
    assert sequoia("realize", file).stdout == "Ann\n  owl:Thing\ntom\n  Cat = Feline\n  Pet\n"
    assert sequoia("realize", file, "--format", "tsv").stdout == (
        f"a\thttp://e/ann\t{OWL}Thing\na\thttp://e/tom\thttp://e/Cat\na\thttp://e/tom\thttp://e/Pet\n"
    )
    assert json.loads(sequoia("realize", file, "--format", "json").stdout) == {
        "consistent": True,
        "individuals": [
            {"iri": "http://e/ann", "types": [OWL + "Thing"]},
            {"iri": "http://e/tom", "types": ["http://e/Cat", "http://e/Pet"]},
        ],
        "labels": {"http://e/ann": "Ann"},
    }


def test_properties_in_each_format(sequoia, ontology):
    def output(form):
        return sequoia("classify", ontology(PROPERTIES), "--properties", "--format", form).stdout

    assert output("tree").splitlines() == [
        *("owl:topObjectProperty", "  s", "  t", "    r", "owl:bottomObjectProperty (empty)", "  never"),
        *("owl:topDataProperty", "  d = e"),
    ]
    assert output("tsv").replace("http://e/", "").replace(OWL, "").splitlines() == [
        *("<\td\ttopDataProperty", "<\tr\tt", "<\ts\ttopObjectProperty", "<\tt\ttopObjectProperty"),
        *("=\te\td", "=\tnever\tbottomObjectProperty"),
    ]
    answer = json.loads(output("json"))
    assert answer["object_properties"][2] == {"iri": "http://e/r", "equivalents": [], "parents": ["http://e/t"]}
    assert answer["data_properties"][2]["equivalents"] == ["http://e/e"]
    assert {'  "http://e/r" -> "http://e/t";', '  "http://e/d" [label="d\\ne"];'} < set(output("dot").splitlines())


@pytest.mark.parametrize("command", [["realize"], ["classify", "--properties"]])
def test_an_inconsistent_ontology_is_a_no(sequoia, ontology, command):
    result = sequoia(*command, ontology("ClassAssertion(owl:Nothing :a)"))
    assert (result.returncode, result.stdout) == (1, "inconsistent\n")


FAMILY = """SubClassOf(:Cat :Animal) EquivalentClasses(:Cat :Feline) InverseObjectProperties(:owns :owner)
    FunctionalObjectProperty(:owner) ObjectPropertyAssertion(:owns :ann :tom) ObjectPropertyAssertion(:owner :tom :anna)
    ClassAssertion(:Cat :tom) SubClassOf(:Cat DataHasValue(:legs "4"^^xsd:integer)) SubDataPropertyOf(:nick :name)
    DataPropertyAssertion(:nick :tom "Tom	my"@en) SubObjectPropertyOf(:owns owl:topObjectProperty)
    AnnotationAssertion(rdfs:label :owner "belongs to")"""


def test_all_facts_for_people(sequoia, ontology):
    assert sequoia("realize", ontology(FAMILY), "--all").stdout.splitlines() == [
        *("ann", "  owl:Thing", "  same as: anna", "  owns: tom"),
        *("anna", "  owl:Thing", "  same as: ann", "  owns: tom"),
        *("tom", "  Animal", "  Cat", "  Feline", "  belongs to: ann", "  belongs to: anna"),
        *("  legs: 4", '  name: "Tom my"@en', '  nick: "Tom my"@en'),
    ]


@pytest.mark.parametrize(
    ("parts", "lines"),
    [
        (["types"], ["a ann Thing", "a anna Thing", "a tom Cat"]),
        (["all-types"], ["a ann Thing", "a anna Thing", "a tom Animal", "a tom Cat", "a tom Feline"]),
        (["same", "types"], ["= ann anna", "= anna ann", "a ann Thing", "a anna Thing", "a tom Cat"]),
        (["object-values"], ["o ann owns tom", "o anna owns tom", "o tom owner ann", "o tom owner anna"]),
        (["data-values"], [f'd tom legs "4"^^<{XSD}integer>', r'd tom name "Tom\tmy"@en', r'd tom nick "Tom\tmy"@en']),
    ],
)
def test_each_part_as_tsv(sequoia, ontology, parts, lines):
    done = sequoia("realize", ontology(FAMILY), "--format", "tsv", *(f"--show={part}" for part in parts))
    assert done.stdout.replace("http://e/", "").replace(OWL, "").replace("\t", " ").splitlines() == lines


def test_facts_as_json(sequoia, ontology):
    answer = json.loads(
        sequoia("realize", ontology(FAMILY), "--all", "--format", "json").stdout.replace("http://e/", "")
    )
    name = [{"type": "literal", "value": "Tom\tmy", "xml:lang": "en"}]
    assert answer["individuals"][0]["same"] == ["anna"]
    assert answer["individuals"][2] == {
        "iri": "tom",
        "types": ["Animal", "Cat", "Feline"],
        "same": [],
        "object_values": {"owner": ["ann", "anna"]},
        "data_values": {
            "legs": [{"type": "literal", "value": "4", "datatype": XSD + "integer"}],
            "name": name,
            "nick": name,
        },
    }
    assert answer["labels"] == {"owner": "belongs to"}


@pytest.mark.parametrize("syntax", ["functional", "owlxml", "rdfxml", "turtle"])
def test_the_written_facts_hold_and_need_no_schema(sequoia, ontology, syntax):
    assert sequoia("realize", ontology(FAMILY), "--all", "--format", syntax, "-o", "facts").returncode == 0
    assert sequoia("entails", "o.ofn", "facts").stdout == "true\n"
    expected, found = (sequoia("realize", file, "--all", "--format", "tsv").stdout for file in ("o.ofn", "facts"))
    assert found == expected


def test_merged_turtle_serves_a_triple_store(sequoia, ontology):
    store = pyoxigraph.Store()
    turtle = sequoia("realize", ontology(FAMILY), "--all", "--format", "turtle", "--merge").stdout
    store.load(turtle, pyoxigraph.RdfFormat.TURTLE)
    assert store.query(
        f"""PREFIX : <http://e/> ASK {{ :tom a :Animal ; :legs 4 ; :owner :ann . :anna <{OWL}sameAs> :ann .
        :ann <{OWL}sameAs> :anna . :owner ?label "belongs to" }}"""
    )
