"""Basic graph patterns under the entailment regime."""

import re

import pytest
from querying import rows
from snippets import each_configuration, ontology, reasoner

from sequoia import InconsistentOntologyError, UnsupportedError

FAMILY = """
EquivalentClasses(:Parent ObjectSomeValuesFrom(:child owl:Thing)) SubClassOf(:Mother :Parent) SubClassOf(:Mother :Woman)
DisjointClasses(:Woman :Man) EquivalentClasses(:Man :Male) SubClassOf(:Woman ObjectSomeValuesFrom(:knows :Man))
InverseObjectProperties(:child :parent) SubObjectPropertyOf(:child :descendant) TransitiveObjectProperty(:descendant)
FunctionalDataProperty(:age) DataPropertyRange(:age xsd:integer) DataPropertyDomain(:age :Person)
SubDataPropertyOf(:nick :name) DisjointDataProperties(:age :name) HasKey(:Man () (:name))
ClassAssertion(:Mother :ann) ClassAssertion(:Man :bob) ClassAssertion(:Mother :eve) SameIndividual(:cy :cyril)
ObjectPropertyAssertion(:child :ann :bob) ObjectPropertyAssertion(:parent :cy :bob)
DataPropertyAssertion(:age :ann "060"^^xsd:integer) DataPropertyAssertion(:age :eve "60"^^xsd:int)
DataPropertyAssertion(:age :bob "17"^^xsd:integer) DataPropertyAssertion(:nick :bob "Bobby"@en)
AnnotationAssertion(rdfs:label :Mother "mother"@en) AnnotationAssertion(rdfs:label :cy "Cy")
AnnotationAssertion(rdfs:seeAlso :Mother :Woman) SubAnnotationPropertyOf(rdfs:label :text)
"""


def some(p, filler, how="someValuesFrom"):
    return f"[ owl:onProperty {p} ; owl:{how} {filler} ]"


ANSWERS = {
    "?x a :Parent": "ann, bob, eve",
    ":bob a ?c": "Male, Man, Parent, Person, Thing",
    "?x :child ?y": "ann bob, bob cy, bob cyril",
    ":ann :descendant ?y": "bob, cy, cyril",
    "?x :child ?x": "",
    "?x :child []": "ann, bob, bob",
    "?x :child/:child ?y": "ann cy, ann cyril",
    ":bob ^:child/:age ?n": "060",
    ":cy owl:sameAs ?y": "cy, cyril",
    "?x owl:differentFrom :bob": "ann, eve",
    "?x :child ?y . ?x owl:differentFrom ?y": "ann bob",
    "?x :name ?n": "bob Bobby@en",
    "?x :age 60": "ann, eve",
    "?x :age 60.0": "ann, eve",
    "?x :age 6e1": "",
    '?x :name "Bobby"@EN': "bob",
    '?x :age "old"^^xsd:integer': "",
    ":ann :age ?n . ?y :age ?n": "060 ann, 060 eve",
    "{ :ann :age ?n } { ?y :age ?n }": "060 ann, 060 eve",
    ":bob ?p ?o": (
        "age 17, child cy, child cyril, descendant cy, descendant cyril, name Bobby@en, nick Bobby@en, parent ann"
    ),
    ":Mother ?p ?o": "label mother@en, seeAlso Woman",
    "?s ?p :bob . ?p a owl:TransitiveProperty": "ann descendant",
    "?x rdfs:label ?l": "Mother mother@en, cy Cy",
    '?x rdfs:label "Cy"^^xsd:string': "cy",
    "?x :text ?l": "",
    "?x a ?c . ?c rdfs:label ?l": "ann Mother mother@en, eve Mother mother@en",
    "?c rdfs:subClassOf :Parent": "Mother, Parent, Nothing",
    ":Man owl:equivalentClass ?c": "Male, Man",
    "?c owl:disjointWith :Mother": "Male, Man, Nothing",
    "?p rdfs:subPropertyOf :descendant": "child, descendant",
    ":nick rdfs:subPropertyOf ?p": "name, nick",
    "?p rdfs:subPropertyOf :text": "label",
    "?p owl:inverseOf :child": "parent",
    "?p rdfs:subPropertyOf [ owl:inverseOf :descendant ]": "parent",
    ":age owl:propertyDisjointWith ?p": "name, nick",
    ":parent rdfs:range ?c": "Parent, Thing",
    ":age rdfs:domain ?c": "Person, Thing",
    ":age rdfs:range ?d": "Literal, integer",
    "?p a owl:FunctionalProperty": "age",
    "?p a owl:DatatypeProperty": "age, name, nick",
    "?p owl:propertyChainAxiom (:child :child)": "descendant",
    "?c owl:hasKey (:nick)": "Male, Man, Nothing",
    "[] a owl:AllDisjointClasses ; owl:members (:Mother ?c [ owl:complementOf owl:Thing ])": "Male, Man, Nothing",
    "[] a owl:NegativePropertyAssertion ; owl:sourceIndividual ?x ; owl:assertionProperty :age ; owl:targetValue 17": (
        "ann, eve"
    ),
    f"?x a {some(':knows', ':Man')}": "ann, eve",
    f":ann a {some('?p', ':Man')}": "child, descendant, knows",
    f":eve a {some(':knows', '?c')}": "Male, Man, Thing",
    f"?c rdfs:subClassOf {some('?p', '?d')} . ?c rdfs:label ?l . ?d owl:disjointWith :Woman": (
        "Mother knows Male mother@en, Mother knows Man mother@en"
    ),
    f"?x a {some(':child', '?y', 'hasValue')} , :Woman": "ann bob",
    f":ann a {some(':child', some(':age', '?n', 'hasValue'))}": "17",
    f"?x a {some(':age', '[ owl:onDatatype xsd:integer ; owl:withRestrictions ([ xsd:minInclusive 18 ]) ]')}": (
        "ann, eve"
    ),
    "?x a [ owl:unionOf (:Man [ owl:oneOf (:cy) ]) ]": "bob, cy, cyril",
    ":bob a [ owl:complementOf ?c ]": "Mother, Woman, Nothing",
    # The transitive property cannot be counted, so it is no solution.
    ":ann a [ owl:onProperty ?p ; owl:maxQualifiedCardinality 1 ; owl:onClass [ owl:oneOf (:bob) ] ]": (
        "child, knows, parent"
    ),
    "VALUES ?x { :ann :nobody :Man 1 } ?x a owl:Thing": "ann",
}


@pytest.fixture(scope="module")
def family():
    return reasoner(FAMILY)


@pytest.mark.parametrize("pattern", ANSWERS)
def test_answer(family, pattern):
    assert rows(family, pattern) == ANSWERS[pattern]


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        (
            "?c rdfs:subClassOf ?r . ?r owl:onProperty :child",
            "in ?r owl:onProperty :child, the subject must be a blank",
        ),
        ("?r a owl:Restriction", "the subject must be a blank node"),
        ("?x a [ owl:onProperty :child ]", "a restriction needs owl:onProperty and just one condition"),
        (f"?x a {some(':child', '?n', 'minCardinality')}", "owl:minCardinality needs a whole number"),
        (f"?x a {some(':descendant', 1, 'maxCardinality')}", "simple"),
        (f"?x a [ owl:unionOf ({some(':descendant', 1, 'maxCardinality')} {some('?p', ':Man')}) ]", "simple"),
        ("?x a [ owl:unionOf ?list ]", "expected a list"),
        ("?x a _:c . _:c owl:complementOf _:c", "an expression contains itself"),
        ("[] owl:complementOf ?c", "the blank node with complementOf is part of no axiom"),
        ("?o a owl:Ontology", "?o rdf:type owl:Ontology is no axiom of OWL 2"),
        ("?x rdfs:subClassOf 1", 'rdfs:subClassOf "1" is no axiom of OWL 2'),
        ("?p a owl:DatatypeProperty ; owl:inverseOf ?q", "?p owl:inverseOf ?q is no axiom"),
        ("?x a :Nobody OPTIONAL { ?x owl:imports ?y }", "?x owl:imports ?y is no axiom"),
        ("?c rdfs:subClassOf* :Parent", "a property path with * is outside"),
        ("?x :child+ ?y", "a property path with + is outside"),
        ("?x :child? ?y", "a property path with ? is outside"),
        ("?x :child|:knows ?y", "a property path with | is outside"),
        ("?x !:child ?y", "a property path with ! is outside"),
    ],
)
def test_outside_the_regime(family, pattern, cause):
    with pytest.raises(UnsupportedError, match=re.escape(cause)):
        rows(family, pattern)


@pytest.mark.parametrize(
    ("pattern", "name", "answer"),
    [
        ("?x a :Mothr", ":Mothr", ""),
        ("?x a :Man OPTIONAL { ?x :phone ?n }", ":phone", "bob -"),
        ("?x a [ owl:unionOf (:Man :Boy) ]", ":Boy", "bob"),
        (":stranger a ?c", ":stranger", "Thing"),
        ("?x a :child", ":child", ""),
    ],
)
def test_a_strange_name_is_unconstrained_and_gets_a_warning(family, pattern, name, answer):
    with pytest.warns(UserWarning, match=f"does not use {name} in the way"):
        assert rows(family, pattern) == answer


@each_configuration
def test_anonymous_individuals_are_answers_and_unnamed_elements_are_not(options):
    asked = reasoner(
        """ObjectPropertyAssertion(:at :a _:home) DataPropertyAssertion(:city _:home "Oslo")
        ObjectPropertyRange(:at :Place) ClassAssertion(ObjectSomeValuesFrom(:at :Place) :b)
        ObjectPropertyAssertion(:in _:home _:land)
        SubObjectPropertyOf(ObjectPropertyChain(:at :in) :at) ClassAssertion(ObjectOneOf(:norway) _:land)""",
        **options,
    )
    assert rows(asked, "?x :at [ :city ?c ]") == "a Oslo"
    assert rows(asked, "?x :at ?y . ?y a :Place") == "a _, a _, a norway"
    assert rows(asked, f"?x a {some(':at', ':Place')}") == "a, b"
    assert rows(asked, f"?x a {some(':in', ':Place')} ; :city ?c") == "_ Oslo"
    assert rows(asked, "?x owl:sameAs :norway") == "_, norway"
    assert rows(asked, "?x a owl:NamedIndividual, :Place") == "norway"


@each_configuration
def test_reasoning_by_cases(options):
    asked = reasoner(
        """ClassAssertion(ObjectUnionOf(ObjectHasValue(:r :b) ObjectHasValue(:s :b)) :a) SubObjectPropertyOf(:r :t)
        SubObjectPropertyOf(:s :t) ClassAssertion(ObjectUnionOf(:B :C) :b)""",
        **options,
    )
    assert rows(asked, "?x ?p ?y . ?y a [ owl:unionOf (:B :C) ]") == "a t b"
    assert rows(asked, "{ ?y a :B } UNION { ?y a :C }") == ""


def test_a_name_may_be_a_class_and_an_individual():
    asked = reasoner("ClassAssertion(:Eagle :harry) SubClassOf(:Eagle :Bird) ClassAssertion(:Species :Eagle)")
    assert rows(asked, "?x a ?c . ?c a :Species") == "harry Eagle"


def test_a_variable_verb_is_no_top_property():
    asked = reasoner("SubObjectPropertyOf(:r owl:topObjectProperty) ObjectPropertyAssertion(:r :a :b)")
    assert rows(asked, "?s ?p ?o") == "a r b"
    assert rows(asked, ":r rdfs:subPropertyOf ?p") == "r, topObjectProperty"
    assert rows(asked, ":b owl:topObjectProperty ?o") == "a, b"


def test_an_opaque_literal_matches_the_value_that_it_must_be():
    asked = reasoner(
        """FunctionalDataProperty(:code) DataPropertyAssertion(:code :a "two"^^:word)
        DataPropertyAssertion(:code :a "2") DataPropertyAssertion(:size :b "2")"""
    )
    assert rows(asked, '?x :size "two"^^:word') == "b"


def test_rules_give_facts_and_values():
    asked = reasoner(
        """DataPropertyAssertion(:age :a "20"^^xsd:integer) DLSafeRule(
            Body(DataPropertyAtom(:age Variable(:x) Variable(:n))
                BuiltInAtom(<http://www.w3.org/2003/11/swrlb#add> Variable(:m) Variable(:n) "1"^^xsd:integer))
            Head(DataPropertyAtom(:next Variable(:x) Variable(:m)) ClassAtom(:Aged Variable(:x))))"""
    )
    assert rows(asked, "?x a :Aged ; :next ?m") == "a 21"


def test_edits_between_queries():
    asked = reasoner(FAMILY)
    query = "SELECT ?x ?l { ?x a :Man OPTIONAL { ?x rdfs:label ?l } }"
    more = ontology('ClassAssertion(:Male :dan) AnnotationAssertion(rdfs:label :dan "Dan")').axioms
    assert rows(asked, query) == "bob -"
    asked.add(more[0])
    assert rows(asked, query) == "bob -, dan -"
    asked.add(more[1])
    assert rows(asked, query) == "bob -, dan Dan"
    (clash,) = ontology("ClassAssertion(:Woman :dan)").axioms
    asked.add(clash)
    with pytest.raises(InconsistentOntologyError, match="explain"):
        rows(asked, query)
    asked.remove(clash, *more)
    assert rows(asked, query) == "bob -"


def test_only_the_rows_of_the_join_are_tested():
    people = " ".join(f"ObjectPropertyAssertion(:r :a{n} :a{n + 1})" for n in range(300))
    asked = reasoner(f"{people} ClassAssertion(:A :a7) ClassAssertion(:B :a8) DisjointClasses(:A :B)")
    rows(asked, "?x a :A ; :r ?y")
    before = asked.statistics()["size"]["DL-clauses"]
    assert rows(asked, "?x owl:differentFrom ?y . ?x :r ?y . ?x a :A") == "a7 a8"
    assert asked.statistics()["size"]["DL-clauses"] < before + 10
