"""A call reads only the annotations that it uses."""

import random
import subprocess
import sys
from pathlib import Path

import pytest
from damage import COMPILED, damaged, samples
from sparing import WANTED, assert_nothing_else_changes, outcome

import sequoia
from sequoia import ReadError
from sequoia import model as m
from sequoia.model.vocabulary import LABEL, STANDARD_PREFIXES, STRING
from sequoia.syntax.load import read_document
from sequoia.syntax.writing import write_document

HEAD = "".join(f"@prefix {name}: <{iri}> . " for name, iri in (STANDARD_PREFIXES | {"": "e:"}).items())
NOTE = m.AnnotationProperty("e:note")


def label(number):
    return f"class {number} " + "é" * 400


def published(count):
    ontology = m.Ontology([m.Declaration(NOTE)])
    for number in range(count):
        name, text = f"e:C{number}", m.Literal(label(number), STRING, "")
        stated = [m.AnnotationAssertion(each, m.IRI(name), text) for each in (LABEL, NOTE)]
        stated += [m.SubClassOf(m.Class(name), m.Class(f"e:C{number // 2}"))]
        ontology.axioms += [m.Declaration(m.Class(name)), *stated]
        ontology.axiom_annotations |= dict.fromkeys(stated, (m.Annotation(NOTE, text, ()),))
    return ontology


def document(syntax, count):
    if syntax != "obo":
        return write_document(published(count), syntax).encode()
    stanza = '[Term]\nid: C:{0}\nname: {2}\ndef: "text {0}" [X:{0}]\nis_a: C:{1} {{source="X:{0}"}}\n'
    return "".join([stanza.format(number, number // 2, label(number)) for number in range(count)]).encode()


@pytest.mark.parametrize("syntax", COMPILED)
@pytest.mark.parametrize("wanted", WANTED)
def test_only_the_wanted_annotations_are_made(syntax, wanted):
    read = read_document(document(syntax, 20), "o", wanted=wanted)
    assert [axiom.property for axiom in read.axioms if type(axiom) is m.AnnotationAssertion] == [*wanted] * 20
    assert sum(type(axiom) is m.SubClassOf for axiom in read.axioms) == 20
    assert read.axiom_annotations == {}


@pytest.mark.parametrize("syntax", COMPILED)
def test_nothing_else_changes_in_a_damaged_document(syntax):
    rng = random.Random(1)
    for number, data in enumerate([*samples(syntax) * 2, *[damaged(rng, syntax) for _ in range(100)]]):
        assert_nothing_else_changes(data, "nowhere/damaged", WANTED[number % 2])


def test_nothing_else_changes_in_a_random_graph():
    nodes = [":a", ":b", "_:x", "_:y"]
    properties = [":note", ":note", ":p", "rdfs:label", "rdfs:subClassOf"]
    others = [
        *[f"a owl:{name}" for name in ("Axiom", "Ontology", "Class", "AllDisjointClasses", "Annotation")],
        *("owl:members (:a :b)", "owl:onProperty :p", "owl:someValuesFrom :b", "owl:versionIRI :b", "rdf:subject :a"),
        *("owl:annotatedTarget 1", "owl:annotatedSource :b", "owl:declaredAs owl:Ontology"),
    ]
    kinds = [f"{name} a owl:{kind}Property" for name in (":note", ":p") for kind in ("Object", "Datatype", "Data")]
    rng, spared = random.Random(0), 0
    for number in range(1500):
        lines = [":note a owl:AnnotationProperty", *rng.sample(kinds, rng.choice([0, 0, 0, 1]))]
        for _ in range(rng.randrange(1, 7)):
            node, subject, value = rng.choice(nodes), rng.choice(nodes), rng.choice([*nodes, "1", "'a'"])
            predicate = rng.choice(properties)
            reified = f"owl:annotatedSource {subject}; owl:annotatedProperty {predicate}; owl:annotatedTarget {value}"
            lines += [f"{node} " + rng.choice([f"{predicate} {value}"] * 2 + [reified, rng.choice(others)])]
        data = f"{HEAD}{' . '.join(lines)} .".encode()
        assert_nothing_else_changes(data, "o.ttl", WANTED[number % 2])
        spared += outcome(data, "o.ttl", (), [NOTE, LABEL]) != outcome(data, "o.ttl", None, [NOTE, LABEL])
    assert spared > 100


def test_nothing_else_changes_in_random_clauses():
    """Few pieces, so that many clauses are nearly alike."""
    tags = ["def", "synonym", "xref", "property_value", "comment", "name", "is_obsolete", "alt_id", "subset", "domain"]
    pieces = ['"a"', '"b {c=\\"}"', '""', "X:1", "X:23", "EXACT", "rdfs:label", "true", "[X:1]", '[X:2 "d"]', "[]"]
    pieces += ['{q1="1"}', '{q2="2"}', "{", '"', "! 1", "\\"]
    rng = random.Random(0)
    for number in range(1500):
        tag, words = rng.choice(tags), rng.choices(pieces[:13], k=rng.randrange(3))
        words = [*{"def": ['"a"'], "synonym": ['"a"'], "property_value": ["X:1", '"a"']}.get(tag, []), *words]
        text = ""
        for term in range(3):
            text += f"[Term]\nid: T:{term}\n{tag}: {' '.join(words)}\n"
            at = rng.randrange(len(words) + 1)
            words[at : at + 1] = [rng.choice(pieces)]
        assert_nothing_else_changes(text.encode(), "o.obo", WANTED[number % 2])


def test_an_import_may_make_an_annotation_logical(tmp_path):
    (tmp_path / "b.ofn").write_text("Ontology(<e:b> Declaration(ObjectProperty(<e:note>)))")
    data = f"{HEAD} :o a owl:Ontology; owl:imports <b.ofn>. :note a owl:AnnotationProperty. :a :note :b .".encode()
    link = m.ObjectPropertyAssertion(m.ObjectProperty("e:note"), m.NamedIndividual("e:a"), m.NamedIndividual("e:b"))
    assert link in read_document(data, str(tmp_path / "a.ttl"), wanted=()).axioms


@pytest.mark.parametrize("syntax", COMPILED)
def test_a_long_document_reports_progress_and_its_last_fault(syntax):
    data, reports = document(syntax, 1100), []
    read = read_document(data, "o", wanted=(LABEL,), progress=lambda *report: reports.append(report))
    labels = {axiom.value.lexical_form for axiom in read.axioms if type(axiom) is m.AnnotationAssertion}
    assert labels == set(map(label, range(1100)))
    assert len(reports) > 1
    assert reports == sorted(set(reports))
    assert all(done <= total == len(data) for done, total in reports)
    at = data.rindex(b"\n", 0, -1) + 1
    with pytest.raises(ReadError) as caught:
        read_document(data[:at] + b"<<<\n" + data[at:], "o", wanted=())
    assert caught.value.line == data.count(b"\n", 0, at) + 1


@pytest.mark.parametrize("syntax", ["owlxml", "rdfxml", "turtle"])
def test_a_plain_document_needs_no_slow_module(syntax):
    program = "import sys; from sequoia.syntax.load import *; read_document(open(0, 'rb').read()); print(*sys.modules)"
    # Without site, whose .pth files import what they like.
    settings = {"cwd": Path(sequoia.__file__).parents[1], "capture_output": True, "check": True}
    done = subprocess.run([sys.executable, "-S", "-c", program], input=document(syntax, 2), **settings)
    assert not {*done.stdout.decode().split()} & {"pathlib", "pyoxigraph", "re", "typing"}
