"""SPARQL around the basic graph patterns. On plain facts, Oxigraph is the judge."""

import re
from collections import Counter
from random import Random

import pyoxigraph
import pytest
import rdflib
from querying import rows
from snippets import BASE, reasoner

from sequoia import CancelledError, LimitError, ReadError, TimeLimitError, UnsupportedError
from sequoia.model.vocabulary import XSD

FACTS = [("a", "r", "b"), ("a", "r", "c"), ("b", "r", "c"), ("c", "s", "a"), ("d", "s", "b"), ("b", "s", "b")]
FACTS += [("a", "n", 1), ("b", "n", 2), ("b", "n", 10), ("d", "n", 2)]
AXIOMS = " ".join(
    f'DataPropertyAssertion(:{p} :{s} "{o}"^^xsd:integer)' if p == "n" else f"ObjectPropertyAssertion(:{p} :{s} :{o})"
    for s, p, o in FACTS
)


@pytest.fixture(scope="module")
def facts():
    return reasoner(AXIOMS)


@pytest.mark.parametrize(
    ("query", "answer"),
    [
        ("?x :r ?y OPTIONAL { ?y :n ?n FILTER(?n > 5 && ?x = :a) }", "a b 10, a c -, b c -"),
        ("?x :r ?y OPTIONAL { { ?y :n ?n FILTER(BOUND(?x)) } }", "a b -, a c -, b c -"),
        ("?x :s ?y MINUS { ?x :n 2 }", "c a"),
        ("?x :s :a MINUS { ?y :n 2 }", "c"),
        ("?x :n ?n FILTER NOT EXISTS { ?y :n ?m FILTER(?m > ?n) }", "b 10"),
        ("?x :n 2 BIND(EXISTS { ?x :r [] } AS ?e)", "b true, d false"),
        ("?x :s [] FILTER EXISTS { ?y :r ?x OPTIONAL { ?y :n ?n FILTER(?x = :c) } FILTER(?n > 5) }", "c"),
        ("?x :s [] FILTER EXISTS { ?y :r ?x MINUS { ?y :n 1 } }", "c"),
        ("?x :s [] OPTIONAL { ?x :r ?y } FILTER EXISTS { ?y :n [] }", "c -, d -"),
        ("?x :n ?n FILTER(false)", ""),
        ("?x :n ?n VALUES ?x { }", ""),
        ("VALUES (?x ?n) { (:b UNDEF) (UNDEF 1) (:a 2) } ?x :n ?n", "b 10, b 2, a 1"),
        ("?x :n ?n { SELECT ?x { ?x :r ?y } }", "a 1, a 1, b 10, b 2"),
        ("SELECT ?x { ?x :n ?n } VALUES ?n { 2 }", "b, d"),
        ("SELECT ?x ?n { ?x :n ?n } ORDER BY DESC(?n) DESC(?x) LIMIT 2 OFFSET 1", "d 2, b 2"),
        ("SELECT ?x { ?x :s [] OPTIONAL { ?x :n ?n } } ORDER BY ?n", "c, b, d, b"),
        ("SELECT DISTINCT ?x { ?x :n ?n } LIMIT 0", ""),
        ("SELECT DISTINCT ?x { ?x :n ?n }", "a, b, d"),
        ("SELECT ?x (SUM(?n) AS ?t) { ?x :n ?n } GROUP BY ?x HAVING(MAX(?n) > 1) ORDER BY COUNT(*)", "d 2, b 12"),
        ("SELECT ?k (COUNT(*) AS ?c) { ?x :n ?n } GROUP BY (?n > 1 AS ?k)", "false 1, true 3"),
        ("SELECT (COUNT(DISTINCT ?n) AS ?c) (AVG(?n) AS ?a) (MIN(?x) AS ?m) (?c * 2 AS ?d) { ?x :n ?n }", "3 3.75 a 6"),
        (
            "SELECT (GROUP_CONCAT(?n; SEPARATOR='|') AS ?g) (SAMPLE(?x) AS ?s) (SUM(?x) AS ?e) { ?x :n ?n }",
            "1|10|2|2 a -",
        ),
        ("SELECT (COUNT(*) AS ?c) (SUM(?n) AS ?s) (MAX(?n) AS ?m) { :c :n ?n }", "0 0 -"),
        ("SELECT (COUNT(*) AS ?c) { :c :n ?n } GROUP BY ?n", ""),
        ("PREFIX e: <http://example.org/t#> PREFIX f: <http://example.org/t#> SELECT * { e:c f:s ?y }", "a"),
        ("BASE <http://example.org/t> PREFIX e: <#> SELECT * { <#c> e:s ?y } # FROM", "a"),
        (
            "VALUES ?v { -1.50 1e3 '01'^^xsd:integer 'a\tb' '\\u00e9face' 'SERVICE' }",
            "-1.50, 1e3, 01, a\tb, éface, SERVICE",
        ),
    ],
)
def test_answer(facts, query, answer):
    assert rows(facts, query) == answer


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("2 * 3 - 1", "5 integer"),
        ("1 / 4", "0.25 decimal"),
        ("1 -1.5", "-0.5 decimal"),
        ("0.1 + 0.2 = 0.3", "true boolean"),
        ("1e0 / 0", "INF double"),
        ("1 / 0", None),
        ("1 < 'a'", None),
        ("1 != 'a'", "true boolean"),
        ("'a'^^:t = 'b'^^:t", None),
        ("1 IN (1.0, ?none)", "true boolean"),
        ("1 NOT IN ()", "true boolean"),
        ("?none && false", "false boolean"),
        ("?none || false", None),
        ("!isIRI(1 / 0)", None),
        ("IF('', 1 / 0, COALESCE(?none, 2))", "2 integer"),
        ("'2020-01-01'^^xsd:date < '2020-02-01'^^xsd:date", "true boolean"),
        ("'2020-01-01T01:00:00+01:00'^^xsd:dateTime = '2020-01-01T00:00:00Z'^^xsd:dateTimeStamp", "true boolean"),
        ("YEAR('2020-01-01T00:00:00'^^xsd:dateTime)", "2020 integer"),
        ("STRLEN('ab'^^xsd:token) + DAY('2020-01-03T00:00:00Z'^^xsd:dateTimeStamp)", "5 integer"),
        ("isIRI(BNODE())", "false boolean"),
        ("'-0044-03-15T12:00:00'^^xsd:dateTime < '0014-08-19T00:00:00Z'^^xsd:dateTime", "true boolean"),
        ("'-0500'^^xsd:gYear < '1999'^^xsd:gYear && 'P1Y'^^xsd:duration > 'P11M'^^xsd:duration", "true boolean"),
        ("REGEX('É', '^\\\\p{Lu}$') && REGEX('A Cat', 'dog|cat$', 'i') && !REGEX('cats', '^at|cat$')", "true boolean"),
        (f"REGEX('{'a' * 60}', '^(a+)+b')", "false boolean"),
        (f"-{'9' * 5000} < -1", "true boolean"),
        ("YEAR(:a)", None),
        ("SUBSTR('abc', 0, 2)", "a"),
        ("REPLACE('aA', '(a)', '[$1]', 'i')", "[a][A]"),
        ("REGEX('a b'@en, '^a [ ] b', 'x')", "true boolean"),
        ("CONCAT(UCASE('a'), STRAFTER(STR(:b), '#'), LANG('c'@en))", "Aben"),
        ("LANGMATCHES('en-gb', 'EN') && STRSTARTS('ab', 'a') && isLITERAL(1) && isBLANK(BNODE())", "true boolean"),
        ("DATATYPE('a') = xsd:string && IRI('urn:a') = <urn:a> && NOW() = NOW()", "true boolean"),
        ("STRDT('01', xsd:integer)", "01 integer"),
        ("sameTerm(1, '01'^^xsd:integer)", "false boolean"),
        ("ROUND(-2.5) + ABS(-1) + CEIL(0.1)", "0.0 decimal"),
        ("xsd:integer(2.7) + xsd:integer(' 3') + xsd:integer(true)", "6 integer"),
        ("xsd:integer('2.7')", None),
        ("xsd:boolean(2)", "true boolean"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_expression(facts, expression, value):
    (row,) = facts.sparql(f"SELECT ({expression} AS ?v) {{}}").bindings
    shown = [f"{term} {term.datatype or ''}".replace(XSD, "").strip() for term in row.values()]
    assert shown == ([] if value is None else [value])


def random_group(random, depth):
    def variable():
        return random.choice(("?x", "?y", "?z"))

    def inner():
        return random_group(random, depth - 1)

    parts = [
        *[lambda: f"{variable()} {random.choice((':r', ':s', '^:r', ':r/:s'))} {random.choice((variable(), ':b'))} ."]
        * 4,
        lambda: f"{variable()} :n ?n .",
        lambda: f"VALUES ({variable()} ?n) {{ (:a UNDEF) (UNDEF 2) (:b 10) }}",
        lambda: f"FILTER({random.choice(('?n > 1', '!BOUND(?z)', '?x != ?y', '?x = :b || ?n = 1'))})",
    ]
    # The specification does not say what EXISTS makes of MINUS and of subqueries.
    nested = [
        lambda: f"OPTIONAL {inner()}",
        lambda: f"{inner()} UNION {inner()}",
        inner,
        lambda: f"FILTER {random.choice(('', 'NOT'))} EXISTS {{ {parts[0]()} {parts[0]()} }}",
        lambda: f"FILTER EXISTS {{ {{ {parts[0]()} }} UNION {{ {parts[0]()} {parts[-1]()} }} }}",
        lambda: f"MINUS {inner()}",
        lambda: f"{{ SELECT {random.choice(('', 'DISTINCT'))} {variable()} {inner()} }}",
    ]
    return (
        f"{{ {parts[0]()} {' '.join(random.choice(parts + nested * depth)() for _ in range(random.randint(0, 2)))} }}"
    )


def test_random_patterns_agree_with_oxigraph(facts):
    store = pyoxigraph.Store()
    turtle = "".join(f":{s} :{p} {o if p == 'n' else f':{o}'} ." for s, p, o in FACTS)
    store.load(f"PREFIX : <{BASE}> {turtle}", pyoxigraph.RdfFormat.TURTLE)
    for seed in range(150):
        query = f"PREFIX : <{BASE}> SELECT ?x ?y ?z ?n {random_group(Random(seed), 2)}"
        expected = Counter(tuple(term and term.value for term in row) for row in store.query(query))
        result = facts.sparql(query)
        found = Counter(tuple(str(row[v]) if v in row else None for v in result.vars) for row in result.bindings)
        assert found == expected, query


def test_ask_and_construct(facts):
    assert facts.sparql("ASK { :a :r/:s :a }").askAnswer is True
    assert facts.sparql("ASK { :a :s [] }").askAnswer is False
    assert len(facts.sparql("CONSTRUCT WHERE { ?x :r ?y }").graph) == 3
    assert len(facts.sparql("CONSTRUCT { } WHERE { ?x :r ?y }").graph) == 0
    graph = facts.sparql(
        "CONSTRUCT { ?x :has [ :v ?n ] . ?n :bad ?x . ?x :bad ?none } { ?x :n ?n FILTER(?n = 2) }"
    ).graph
    expected = rdflib.Graph().parse(data=f"@prefix : <{BASE}> . :b :has [ :v 2 ] . :d :has [ :v 2 ] .")
    assert graph.isomorphic(expected)


@pytest.mark.parametrize(
    ("query", "place", "reason"),
    [
        ("SELECT * {\n  ?x :n 1.5 ;\n\t:r ?y ?z .\n}", (3, 8), "unexpected '?z'"),
        ("SELECT * { ?x :n 1.5 . FILTER(?x > ) }", (1, 36), "unexpected ')'"),
        ("SELECT * { ?x :r ?y \n", (1, 20), "the query ends too early"),
        ("SELECT * { ?x :r ?y", (1, 20), "the query ends too early"),
        ("SELEKT * { }", (1, 1), "unexpected 'SELEKT'"),
        ("ASK { } LIMIT x", (1, 15), "unexpected 'x'"),
        ("", (1, 1), "the query ends too early"),
        ("ASK { ?x :n '\\UFFFFFFFF' }", (1, 14), "is not a character"),
        ("SELECT * {\n ?x foaf:name ?y }", (2, 5), "the prefix foaf: is declared neither"),
        ("SELECT ?y { ?x :r ?y } GROUP BY ?x", (1, 8), "?y is selected, but it is neither in GROUP BY"),
        ("SELECT * { ?x :r ?y BIND(1 AS ?y) }", (1, 18), "AS ?y needs a new variable"),
        ("SELECT * { VALUES (?x ?y) { (1) } }", (1, 12), "one value for each variable"),
        ("SELECT * { ?x :n ?n FILTER(SUM(?n)) }", (0, 0), "an aggregate may stand only"),
        ("SELECT * { ?x :r _:b OPTIONAL { _:b :n ?n } }", (0, 0), "two basic graph patterns"),
    ],
)
def test_a_mistake_is_named_with_its_place(facts, query, place, reason):
    with pytest.raises(ReadError, match=re.escape(reason)) as caught:
        facts.sparql(query)
    assert (caught.value.line, caught.value.column) == place


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("SELECT * { OPTIONAL { service <urn:elsewhere> { ?s ?p ?o } } }", "SERVICE"),
        ("SELECT * FROM <urn:elsewhere> { ?s ?p ?o }", "FROM"),
        ("SELECT * { GRAPH ?g { ?s ?p ?o } }", "GRAPH"),
        ("DESCRIBE :a", "DESCRIBE"),
        ("INSERT DATA { :a :r :a }", "INSERT is a SPARQL update"),
        ("PREFIX e: <urn:e> LOAD <urn:elsewhere>", "LOAD is a SPARQL update"),
        ("SELECT * { ?x :n ?n FILTER(<urn:f>(?n)) }", "the function <urn:f>"),
        ("ASK { FILTER REGEX('a', '(a') }", "in a regular expression of the query"),
    ],
)
def test_refusal(facts, query, name):
    with pytest.raises(UnsupportedError, match=name):
        facts.sparql(query)


def test_long_queries(facts):
    assert rows(facts, " . ".join(f":c :s ?x{n % 2}" for n in range(250))) == "a a"
    assert rows(facts, " UNION ".join(["{ :c :s ?x }"] * 300)).count("a") == 300
    with pytest.raises(LimitError, match="nested too deeply"):
        facts.sparql(f"ASK {{ FILTER{'(' * 2000}1{')' * 2000} }}")
    assert rows(facts, ":c :s ?x") == "a"


ENDLESS = "SELECT * { " + " ".join(f"?s{n} ?p{n} ?o{n} ." for n in range(12)) + " }"


def test_a_time_out_and_a_cancel_stop_a_join():
    asked = reasoner(AXIOMS, timeout=0.3)
    with pytest.raises(TimeLimitError):
        asked.sparql(ENDLESS)
    asked.timeout = 60
    assert rows(asked, ":c :s ?x") == "a"
    calls = []
    asked = reasoner(AXIOMS, progress=lambda *_: calls.append(1) or len(calls) < 3 or asked.cancel())
    with pytest.raises(CancelledError):
        asked.sparql(ENDLESS)


def test_rdflib_is_left_as_it_was(facts):
    assert rows(facts, "?x :n 01") == "a"
    graph = rdflib.Graph().parse(data="<urn:a> <urn:p> 01 .")
    assert [row.o for row in graph.query("SELECT ?o { ?s <urn:p>+ ?o }")] == [rdflib.Literal(1)]
    assert not rdflib.plugins.sparql.CUSTOM_EVALS
