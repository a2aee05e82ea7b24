"""RDF that is outside OWL 2, but has a clear meaning."""

import pytest
from snippets import BASE, ontology

from sequoia import Reasoner, UnsupportedError
from sequoia.model import Declaration
from sequoia.model.vocabulary import STANDARD_PREFIXES
from sequoia.reasoner import profile_of
from sequoia.syntax.load import read_document
from sequoia.syntax.writing import write_document

PREFIXES = STANDARD_PREFIXES | {
    "": BASE,
    "o11": "http://www.w3.org/2006/12/owl11#",
    "o2": "http://www.w3.org/2006/12/owl2#",
    "dc": "http://purl.org/dc/terms/",
}
HEAD = "".join(f"@prefix {name}: <{iri}> . " for name, iri in PREFIXES.items()) + (
    ":p a owl:ObjectProperty. :d a owl:DatatypeProperty. :note a owl:AnnotationProperty. :B a owl:Class.\n"
)
ONE, TWO = '"1"^^xsd:integer', '"2"^^xsd:integer'
BOUND = ":A rdfs:subClassOf [owl:onProperty :p; owl:maxCardinality 1; %s]"
QUALIFIED = "SubClassOf(:A ObjectMaxCardinality(1 :p :B))"
CHAIN = "SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)"


def turtle(text):
    return read_document(f"{HEAD}{text} .".encode(), "o.ttl")


def stated(read):
    return {axiom for axiom in read.axioms if not isinstance(axiom, Declaration)}


@pytest.mark.parametrize(
    ("triples", "axioms"),
    [
        (":d a owl:InverseFunctionalProperty", "HasKey(owl:Thing () (:d))"),
        (
            ":note owl:equivalentProperty rdfs:label",
            "SubAnnotationPropertyOf(:note rdfs:label) SubAnnotationPropertyOf(rdfs:label :note)",
        ),
        (":A owl:sameClassAs :B", "EquivalentClasses(:A :B)"),
        (":p owl:samePropertyAs :q", "EquivalentObjectProperties(:p :q)"),
        (":a owl:sameIndividualAs :b", "SameIndividual(:a :b)"),
        (":a owl:differentIndividualFrom :b", "DifferentIndividuals(:a :b)"),
        (BOUND % "o11:onClass :B", QUALIFIED),
        (BOUND % "a o11:ObjectRestriction; o2:onClass :B", QUALIFIED),
        (BOUND % "owl:onClass :B", QUALIFIED),
        ("o11:onClass a owl:AnnotationProperty. " + BOUND % "o11:onClass :B", QUALIFIED),
        (":A rdfs:subClassOf [a o11:SelfRestriction; owl:onProperty :p]", "SubClassOf(:A ObjectHasSelf(:p))"),
        (":A rdfs:subClassOf [a owl:SelfRestriction; owl:onProperty :p]", "SubClassOf(:A ObjectHasSelf(:p))"),
        (":p a o11:AntisymmetricProperty", "AsymmetricObjectProperty(:p)"),
        (":p a o11:IrreflexiveProperty", "IrreflexiveObjectProperty(:p)"),
        (":u a o11:FunctionalDataProperty", "FunctionalDataProperty(:u)"),
        (":u o11:disjointDataProperties :v", "DisjointDataProperties(:u :v)"),
        (":u o11:objectPropertyRange :B", "ObjectPropertyRange(:u :B)"),
        (":A o11:disjointUnionOf (:B :C)", "DisjointUnion(:A :B :C)"),
        ("(:p :q) rdfs:subPropertyOf :r", CHAIN),
        ("(:p :q) o11:subObjectPropertyOf :r", CHAIN),
        ("[owl:propertyChain (:p :q)] rdfs:subPropertyOf :r", CHAIN),
        (":r o2:propertyChain (:p :q)", CHAIN),
        (
            ":d rdfs:range [o11:onDataRange [o11:onDataRange xsd:int; o11:minInclusive 1]; o11:maxInclusive 2]",
            f"DataPropertyRange(:d DatatypeRestriction(xsd:int xsd:minInclusive {ONE} xsd:maxInclusive {TWO}))",
        ),
        (
            ":T owl:onDatatype xsd:int; xsd:minInclusive 1; owl:withRestrictions ([xsd:maxInclusive 2])",
            f"DatatypeDefinition(:T DatatypeRestriction(xsd:int xsd:minInclusive {ONE} xsd:maxInclusive {TWO}))",
        ),
        (":d rdfs:range [o11:dataComplementOf xsd:int]", "DataPropertyRange(:d DataComplementOf(xsd:int))"),
        (
            "[a o11:NegativeObjectPropertyAssertion; rdf:subject :a; rdf:predicate :p; rdf:object :b]",
            "NegativeObjectPropertyAssertion(:p :a :b)",
        ),
        (
            "[a owl:NegativeDataPropertyAssertion; owl:subject :a; owl:predicate :d; owl:object 1]",
            f"NegativeDataPropertyAssertion(:d :a {ONE})",
        ),
        ("[a o11:Axiom; rdf:subject :A; rdf:predicate rdfs:subClassOf; rdf:object :B]", "SubClassOf(:A :B)"),
    ],
)
def test_it_is_read_and_reported_as_tolerated(triples, axioms):
    read = turtle(triples)
    assert (stated(read), read.warnings) == (stated(ontology(axioms)), [])
    found = profile_of(read)
    assert not found.refused
    assert stated(read) & {violation.axiom for violation in found.tolerated}


def test_a_key_joins_named_individuals():
    read = turtle(":u a owl:InverseFunctionalProperty. :a :u '7c'. :b :u '7c'. :c :u '8c'")
    assert Reasoner(read).entails(*ontology("SameIndividual(:a :b)").axioms)
    assert not Reasoner(read).entails(*ontology("SameIndividual(:a :c)").axioms)


def test_a_class_as_a_data_range_is_a_datatype():
    read = turtle(":d rdfs:range :B")
    assert stated(read) == stated(ontology("DataPropertyRange(:d :B)"))
    assert stated(read_document(write_document(read, "turtle").encode())) == stated(read)
    found = profile_of(read)
    assert any("both as Class and as Datatype" in each.reason for each in found.tolerated)


@pytest.mark.parametrize(
    "triples",
    [
        BOUND % "owl:onclass :B",
        BOUND % "o11:valuesFrom :B",
        BOUND % ":onClass :B",
        BOUND % ":among :B",
        BOUND % "owl:minCardinalty 1",
        BOUND % "a owl:QualifiedRestriction",
        ":A owl:onProperty :p; owl:maxCardinality 1; owl:onclass :B",
        ":A rdfs:subClassOf [owl:unionOf (:C); :UnionOf (:B)]",
        ":A rdfs:subClassOf [owl:unionOf [rdf:first :C; rdf:rest rdf:nil; rdf:next (:B)]]",
        ":d rdfs:range [owl:onDatatype xsd:int; owl:withRestrictions ([xsd:minInclusive 1; xsd:maximum 2])]",
    ],
)
def test_an_unknown_part_of_an_expression_is_never_passed_over(triples):
    read = turtle(triples)
    with pytest.raises(UnsupportedError):
        Reasoner(read).is_consistent()
    assert any("the unknown part" in each.reason for each in Reasoner(read, lenient=True).left_out)
    # Lenient mode must not keep the expression without that part.
    for conclusion in ("ObjectMaxCardinality(1 :p)", ":C", "DataAllValuesFrom(:d xsd:int)"):
        assert not Reasoner(read, lenient=True).entails(*ontology(f"SubClassOf(:A {conclusion})").axioms)


@pytest.mark.parametrize(
    "remark", ["rdfs:comment 'a'", ":note :B", "dc:source :paper", ":why 'a'", "owl:versionInfo 1"]
)
def test_a_remark_on_an_expression_changes_nothing(remark):
    assert Reasoner(turtle(BOUND % remark)).entails(*ontology("SubClassOf(:A ObjectMaxCardinality(1 :p))").axioms)


def test_a_blank_node_as_the_property_of_an_annotation_is_refused():
    read = turtle(
        "_:x owl:annotatedSource :A; owl:annotatedProperty rdfs:subClassOf; owl:annotatedTarget :B."
        "[owl:annotatedSource _:x; owl:annotatedProperty []; owl:annotatedTarget 1]"
    )
    assert any("a blank node in place of" in each.reason for each in Reasoner(read, lenient=True).left_out)
