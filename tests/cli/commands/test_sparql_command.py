import io
import os

import pytest
import rdflib
from rdflib.query import Result

PETS = r"""SubClassOf(:Cat :Pet) ClassAssertion(:Cat :tom) ClassAssertion(:Pet :rex) ClassAssertion(:Pet _:stray)
AnnotationAssertion(rdfs:label :tom "Tom Cat") DataPropertyAssertion(:says :tom "0"^^xsd:integer)
DataPropertyAssertion(:says :rex "a \"<b>\",
	\\ é"@en)"""
QUERY = "SELECT ?x ?v { ?x a :Pet OPTIONAL { ?x :says ?v } }"
SAID = 'a "<b>",\n\t\\ é'
TOM, REX = rdflib.URIRef("http://e/tom"), rdflib.URIRef("http://e/rex")


def test_the_table_has_labels(sequoia, ontology):
    done = sequoia("sparql", ontology(PETS), QUERY)
    table = ["?x       ?v", "-------  -----------------", "_:b1", 'rex      a "<b>",  \\ é@en', "Tom Cat  0"]
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.splitlines() == [table[0], table[1][:-1], *table[2:]]


@pytest.mark.parametrize("name", ["json", "xml", "tsv", "csv"])
def test_a_standard_format_reads_back(sequoia, ontology, tmp_path, name):
    (tmp_path / "q.rq").write_text(QUERY, encoding="utf-8-sig")
    assert sequoia("sparql", ontology(PETS), "q.rq", "--format", name, "-o", "out").returncode == 0
    stray, *named = map(tuple, Result.parse(io.BytesIO((tmp_path / "out").read_bytes()), format=name))
    assert (type(stray[0]), stray[1]) == (rdflib.BNode, None)
    said, zero = map(rdflib.Literal, (SAID, "0")) if name == "csv" else (rdflib.Literal(SAID, "en"), rdflib.Literal(0))
    assert named == [(REX, said), (TOM, zero)]


@pytest.mark.parametrize(
    ("name", "syntax"), [("text", "ttl"), ("turtle", "ttl"), ("ntriples", "nt"), ("xml", "xml"), ("json", "json-ld")]
)
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_construct(sequoia, ontology, name, syntax):
    done = sequoia("sparql", ontology(PETS), "CONSTRUCT { ?x x:said ?v } { ?x :says ?v }", "--format", name)
    graph = rdflib.Graph().parse(data=done.stdout, format=syntax)
    expected = {(TOM, rdflib.Literal(0)), (REX, rdflib.Literal(SAID, "en"))}
    assert set(graph.subject_objects(rdflib.URIRef("http://x/said"))) == expected


@pytest.mark.parametrize(("who", "code"), [(":tom", 0), (":rex", 1)])
def test_ask(sequoia, ontology, who, code):
    done = sequoia("sparql", ontology(PETS), "-", input=f"ASK {{ {who} a :Cat }}")
    assert (done.returncode, done.stdout) == (code, "false\n" if code else "true\n")
    for name in ("json", "xml"):
        done = sequoia("sparql", "o.ofn", f"ASK {{ {who} a :Cat }}", "--format", name)
        assert Result.parse(io.BytesIO(done.stdout.encode()), format=name).askAnswer is (not code)


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (["SELECT * { ?x a }"], 2, "QUERY:1:17: not SPARQL 1.1: unexpected '}'"),
        (["bad.rq"], 3, "bad.rq:2:6: not SPARQL 1.1: unexpected '}'"),
        (["missing.rq"], 3, "missing.rq"),
        (["SELECT * FROM <urn:g> { }"], 4, "FROM is not supported"),
        ([QUERY, "--format", "turtle"], 2, "--format turtle is for CONSTRUCT"),
        (["SELECT * { ?x a :Pett }"], 0, "sequoia: the ontology does not use :Pett in the way that the query does\n"),
    ],
)
def test_messages(sequoia, ontology, tmp_path, words, code, message):
    (tmp_path / "bad.rq").write_text("ASK {\n?x a }")
    done = sequoia("sparql", ontology(PETS), *words)
    assert done.returncode == code
    assert message in done.stderr


def test_an_inconsistent_ontology_points_to_explain(sequoia, ontology, tmp_path):
    done = sequoia("sparql", ontology(f"{PETS} SubClassOf(:Cat owl:Nothing)"), QUERY, "-o", "out")
    assert (done.returncode, done.stdout, (tmp_path / "out").exists()) == (1, "", False)
    assert "inconsistent" in done.stderr
    assert done.stderr.endswith("run: sequoia explain o.ofn\n")


def test_without_rdflib(sequoia, ontology):
    start = ("-c", "import sys; sys.modules['rdflib'] = None; from sequoia.cli.main import main; main()")
    done = sequoia("sparql", ontology(PETS), QUERY, python=start)
    assert (done.returncode, done.stderr) == (
        2,
        "sequoia: SPARQL needs rdflib: pip install 'sequoia-reasoner[sparql]'\n",
    )
    assert sequoia("realize", "o.ofn", python=start).returncode == 0


def test_annotations_reach_the_query_and_runs_repeat(sequoia, ontology):
    notes = " ".join(
        f'AnnotationAssertion(x:note :a{n} "{n}") ObjectPropertyAssertion(:r :a{n} _:b{n})' for n in range(9)
    )
    call = ("sparql", ontology(notes), "SELECT * { ?s ?p ?o }", "--format", "tsv")
    first, second = (sequoia(*call, env=os.environ | {"PYTHONHASHSEED": seed}).stdout for seed in "12")
    assert first == second
    assert first.count("<http://x/note>") == 9
