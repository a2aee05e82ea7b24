"""The parsers of Turtle and RDF/XML give the triples that pyoxigraph gives."""

import random

import pytest
from pyoxigraph import BlankNode, CanonicalizationAlgorithm, Dataset, Literal, NamedNode, Quad, RdfFormat, parse

from sequoia import ReadError
from sequoia.model.vocabulary import RDF
from sequoia.syntax.load import read_document
from sequoia.syntax.rdf.datasets import store_of
from sequoia.syntax.rdf.rdf_xml import parse_rdf_xml
from sequoia.syntax.rdf.store import Store
from sequoia.syntax.rdf.turtle import NoTurtle, parse_turtle

BASE = "http://b/c/d?q"
NAMES = [":a", ":", "é.b:1", ":a.b", ":a\\~%41", ":-", "a", "a:", "true", "_:1.a", "_:é·", "_:", "[]", "()"]
IRIS = ["<>", "<#f>", "<?z>", "<//h/p>", "</a/../b/.>", "<../../../x>", "<a/./b/..>", "<e:\\u00e9>", "<http://x/a/../b>"]
LITERALS = ["1", "-.5", "+1.e3", "1.5", "1e", "'a'", '"\\t\\U0001F332"', '"""a""\n"""', "''", '"a"@EN-us', '"\\q"']
MARKS = [*"[](),;.", "^^", "@en", "@en--ltr", "#c\n", "PREFIX a: <e:a>", "@base <x/> .", 'VERSION "1.2"', "×"]


def canonical(store):
    def term(each):
        if not isinstance(each, str):
            return Literal(repr(each))
        return BlankNode(each.encode().hex()) if each.startswith("_:") else NamedNode("e:" + each.encode().hex())

    dataset = Dataset(Quad(*map(term, triple)) for triple in store.triples())
    dataset.canonicalize(CanonicalizationAlgorithm.UNSTABLE)
    return set(dataset)


def random_turtle(rng):
    def value(depth):
        if depth and rng.random() < 0.3:
            return rng.choice([["[", *properties(depth - 1), "]"], ["(", *value(depth - 1), *value(0), ")"]])
        return [rng.choice([*NAMES[:5], *NAMES[-5:-3], *IRIS, *LITERALS[:4], *LITERALS[5:-1]])]

    def properties(depth):
        words = [rng.choice(["a", ":p", "<p>"]), *value(depth)]
        return words + rng.choice([[], [";"], [",", *value(0)], [";", ";", ":q", *value(0)]])

    words = [*rng.choice([[":s"], value(2)]), *properties(2), "."]
    for _ in range(rng.randrange(3)):
        at = rng.randrange(len(words) + 1)
        words[at : at + rng.randrange(2)] = [rng.choice([*NAMES, *LITERALS, *MARKS])]
    return "@prefix : <e:> . prefix é.b: <b#> " + "".join([word + rng.choice(["", *" " * 7]) for word in words])


def test_random_turtle():
    rng, read = random.Random(0), 0
    for _ in range(4000):
        data = random_turtle(rng).encode()
        try:
            expected = canonical(store_of(parse(data, RdfFormat.TURTLE, base_iri=BASE), ""))
        except SyntaxError as error:
            if "IRI" not in error.msg and "subtag" not in error.msg:
                with pytest.raises(NoTurtle):
                    parse_turtle(data, BASE, Store(), None)
            continue
        parse_turtle(data, BASE, store := Store(), None)
        assert canonical(store) == expected, data
        read += 1
    assert read > 800


def test_an_escaped_dot_stays_in_a_name_that_ends_a_statement():
    parse_turtle(rb"@prefix : <e:> . :a :p :b\.c. :a :p :b\..", BASE, store := Store(), None)
    assert [value for _, _, value in store.triples()] == ["e:b.c", "e:b."]


def rdf_xml(body):
    return f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:e="e:">\n{body}</rdf:RDF>'.encode()


@pytest.mark.parametrize(
    "body",
    [
        '<e:A rdf:about="" e:q="1" rdf:type="T" xml:lang="EN"><e:p rdf:ID="i"> </e:p><e:p/><e:p xml:lang=""/></e:A>',
        '<e:A xml:base="http://x/y#z" rdf:ID="a"><e:p rdf:datatype="#d" xml:lang="en">1</e:p></e:A><e:A rdf:ID="a"/>',
        '<e:A><e:p rdf:parseType="Collection" rdf:ID="z"><e:B/> <e:B rdf:about="y"/></e:p></e:A>',
        '<e:A><e:p rdf:parseType="Collection"/><e:p><rdf:Description rdf:nodeID="é"/></e:p><e:q rdf:nodeID="é"/></e:A>',
        '<e:A><rdf:li rdf:parseType="Resource"><rdf:li>1</rdf:li></rdf:li><rdf:li e:q="1" rdf:resource="r"/></e:A>',
        '<e:A><e:p rdf:parseType="Literal">&amp; "a"<e:b c="&lt;"><d/></e:b></e:p><e:p e:q="2"/></e:A>',
    ],
)
def test_rdf_xml(body):
    parse_rdf_xml(rdf_xml(body), "", BASE, store := Store(), None)
    quads = parse(rdf_xml(body), RdfFormat.RDF_XML, base_iri=BASE, lenient=True)
    assert canonical(store) == canonical(store_of(quads, ""))


def test_a_base_may_be_relative():
    parse_rdf_xml(rdf_xml('<e:A xml:base="../r/" rdf:about="a"/>'), "", BASE, store := Store(), None)
    assert store.triples() == [("http://b/r/a", RDF + "type", "e:A")]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("<e:A><e:p><e:B/><e:C/></e:p></e:A>", "another node"),
        ("<e:A><e:p>a<e:B/></e:p></e:A>", "a text value"),
        ('<e:A><e:p rdf:resource="a">b</e:p></e:A>', "Unexpected text"),
        ('<e:A rdf:about="a" rdf:nodeID="b"/>', "Not both rdf:nodeID and rdf:about"),
        ('<e:A><e:p rdf:resource="a" rdf:nodeID="b"/></e:A>', "Not both rdf:resource and rdf:nodeID"),
        ('<e:A name="a"/>', "namespaces are required"),
        ('<e:A rdf:aboutEach="a"/>', "aboutEach is not a valid attribute"),
        ("<rdf:li/>", "Invalid node element"),
        ("<e:A><rdf:Description/></e:A>", "Invalid property element"),
    ],
)
def test_malformed_rdf_xml(body, message):
    with pytest.raises(ReadError, match=f"o.rdf:2: malformed RDF/XML: .*{message}"):
        read_document(rdf_xml(body), "o.rdf")
