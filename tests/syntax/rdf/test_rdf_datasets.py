"""JSON-LD, TriG and N-Quads. Remote contexts are tested with the imports."""

import json
from pathlib import Path

import pytest
from constructs import logical

from sequoia import LimitError, ReadError, load
from sequoia import model as m
from sequoia.model.vocabulary import OWL, RDFS
from sequoia.syntax.functional.reader import read_axioms
from sequoia.syntax.load import read_document

IS_A = f"<{RDFS}subClassOf>"


def read(text):
    return read_document((text if isinstance(text, str) else json.dumps(text)).encode(), "o")


def axioms(text):
    return logical(m.Ontology(read_axioms(text, {"": "http://e/"})))


def test_json_ld_with_a_context():
    ontology = load(Path(__file__).parents[1] / "with-context.jsonld")
    assert logical(ontology) == axioms("""
        FunctionalObjectProperty(:r) SubClassOf(:A :B) SubClassOf(<http://e/inner/C> :A)
        SubClassOf(:A ObjectMinCardinality(1 :r)) SubClassOf(:A ObjectUnionOf(:B ObjectComplementOf(:D)))""")
    assert (ontology.iri, ontology.warnings) == ("http://e/o", [])
    assert [each.value.language for each in ontology.axioms if type(each) is m.AnnotationAssertion] == ["en-gb"]


@pytest.mark.parametrize(
    "text",
    [
        f"{{ <http://e/A> {IS_A} <http://e/B> }} GRAPH <e:g> {{ <http://e/B> {IS_A} <http://e/C> }}",
        f"GRAPH <e:g> {{ <http://e/A> {IS_A} <http://e/B> }} <http://e/B> {IS_A} <http://e/C> .",
        f"<http://e/A> {IS_A} <http://e/B> .\n<http://e/B> {IS_A} <http://e/C> _:g .\n",
    ],
)
def test_all_graphs_are_one_ontology(text):
    assert logical(read(text)) == axioms("SubClassOf(:A :B) SubClassOf(:B :C)")


def test_a_key_without_a_meaning_gives_a_warning():
    below = {RDFS + "subClassOf": {"@id": "http://e/B"}}
    ontology = read({"@id": "http://e/A", **below, "draft": {"@id": "http://e/C", **below}})
    assert logical(ontology) == axioms("SubClassOf(:A :B)")
    assert ontology.warnings == ["o: keys that the context does not define, so ignored: 'draft'"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"<e:a> {IS_A} <e:b> <e:g> .\n<e:a> {IS_A} <e:b> <e:g> <e:h> .\n", "^o:2:"),
        (f"<e:g> {{\n<e:a> {IS_A} <e:b> .\n<e:a> , }}", "^o:3:"),
        (f"<e:g> {{\n<e:a> {IS_A} <e:b> .\n", "cut off"),
        ('{"@id": "e:a",\n"e:p": [1,]}', "^o:2:1[01]: malformed JSON"),
        ('{"@id": "e:a", "e:p": 1, "e:p": 2}', "the object 'e:a' has the key 'e:p' twice"),
        ('{"@id": "e:a", "e:p": "\\ud800"}', "no character"),
        ('{"@id": "e:a", "@type": 1}', "malformed JSON-LD"),
        ('{"@id": "e:a", "rdfs:subClassOf": {"@id": "e:b"}}', "the prefix of 'rdfs:subClassOf' is not declared"),
        ('{"@id": "e:a b", "e:p": 1, "q": 1}', "malformed JSON-LD: .* in <e:a b>"),
        ('{"name": "a package"}', "neither JSON-LD statements nor OBO Graphs"),
    ],
)
def test_malformed(text, message):
    with pytest.raises(ReadError, match=message):
        read(text)


def test_limits():
    def nested(depth):
        return (
            f'{{"@id": "e:A", "{RDFS}subClassOf": '
            + f'{{"{OWL}complementOf": ' * depth
            + '{"@id": "e:B"}'
            + "}" * (depth + 1)
        )

    assert len(read(nested(300)).axioms) == 1
    for text, message in [
        (nested(301), "expressions are nested more than 300"),
        (nested(100_000), "JSON is nested more than 800"),
        ({"@context": {f"t{n}": "e:" for n in range(100_001)}}, "more than 100,000 terms"),
    ]:
        with pytest.raises(LimitError, match=message):
            read(text)
