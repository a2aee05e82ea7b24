"""Inputs at and past the limits on nesting. `python small_stack.py NAME ...` runs them on a thread with a small stack.

A scenario that overflows the stack kills its process, so `test_small_stack.py` gives each one its own.
"""

import copy
import pickle
import re
import sys
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial, reduce
from pathlib import Path

import pytest

from sequoia import Lexicon, LimitError, Ontology, ReadError, Reasoner, load
from sequoia import model as m
from sequoia.model.vocabulary import OWL, RDF, RDFS, XSD
from sequoia.reasoner import profile_of
from sequoia.syntax.writing import write_document

STACK_BYTES = 512 * 1024
LIMIT = 300
FAR = 30_000
A, B, C = (m.Class(f"e:{name}") for name in "ABC")
R, D, NOTE = m.ObjectProperty("e:r"), m.DataProperty("e:d"), m.AnnotationProperty("e:note")
TOM, TOM_IRI = m.NamedIndividual("e:tom"), m.IRI("e:tom")
INTEGER, STRING = m.Datatype(XSD + "integer"), m.Datatype(XSD + "string")
TURTLE = f"@prefix : <e:> . @prefix owl: <{OWL}> . @prefix rdf: <{RDF}> . @prefix rdfs: <{RDFS}> . "
RDF_XML = f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:owl="{OWL}" xmlns:e="e:">%s</rdf:RDF>'

LEVELS = {
    "some": lambda c: m.ObjectSomeValuesFrom(R, c),
    "only": lambda c: m.ObjectAllValuesFrom(R, c),
    "not": m.ObjectComplementOf,
    "and": lambda c: m.ObjectIntersectionOf((C, c)),
    "or": lambda c: m.ObjectUnionOf((C, c)),
    "min": lambda c: m.ObjectMinCardinality(1, R, c),
    "max": lambda c: m.ObjectMaxCardinality(0, R, c),
    "data-not": m.DataComplementOf,
    "data-and": lambda values: m.DataIntersectionOf((INTEGER, values)),
    "data-or": lambda values: m.DataUnionOf((STRING, values)),
}


def nest(level, depth, core):
    return reduce(lambda inner, _: level(inner), range(depth), core)


def expression(name, depth):
    if name.startswith("data"):
        return m.DataSomeValuesFrom(D, nest(LEVELS[name], depth - 1, INTEGER))
    return nest(LEVELS[name], depth, B)


def read(text):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "o")
        path.write_text(text, encoding="utf-8")
        return load(path)


def rewritten(ontology):
    return [read(write_document(ontology, syntax)) for syntax in ("functional", "owlxml", "rdfxml", "turtle")]


def deepest(name):
    c = expression(name, LIMIT)
    axiom = m.SubClassOf(A, c)
    assert {axiom} == {m.SubClassOf(A, expression(name, LIMIT))}
    assert pickle.loads(pickle.dumps(axiom)) == copy.deepcopy(axiom) == axiom
    assert repr(axiom).count("Object" if name[:4] != "data" else "Data") >= LIMIT
    ontology = Ontology([axiom, m.ClassAssertion(A, TOM)])
    assert all(axiom in each.axioms for each in rewritten(ontology))
    names = Lexicon(ontology)
    assert names.parse_axiom(names.render(axiom)) == axiom
    frames = "Ontology: ObjectProperty: <e:r> DataProperty: <e:d> Class: <e:A> SubClassOf: "
    assert axiom in read(frames + re.sub(r"'(e:\w)'", r"<\1>", names.render(c))).axioms
    assert profile_of(ontology).logical_axiom_count == 2
    assert profile_of(Ontology([m.SubClassOf(c, A)])).logical_axiom_count == 1
    assert Reasoner(Ontology([axiom, m.SubClassOf(A, m.NOTHING)])).root_causes().keys() == {A}
    reasoner = Reasoner(ontology)
    assert reasoner.explain(axiom) == [(axiom,)]
    assert reasoner.instances(c) == {TOM}


def deepest_on_both_sides():
    """Negation puts levels of its own around an expression."""
    for bound in (m.ObjectMaxCardinality, m.ObjectExactCardinality):
        for number in (0, 2):
            c = nest(partial(bound, number, R), LIMIT // 2, nest(LEVELS["or"], LIMIT // 2, B))
            assert not profile_of(Ontology([m.EquivalentClasses((A, c))])).refused
    for level in (LEVELS["max"], partial(m.ObjectExactCardinality, 0, R)):
        assert Reasoner(Ontology([m.DisjointClasses((A, nest(level, LIMIT, B)))])).left_out == ()


def built_too_deep():
    for level, core in [
        *((level, INTEGER if name.startswith("data") else B) for name, level in LEVELS.items()),
        (lambda inner: m.Annotation(NOTE, TOM_IRI, (inner,)), m.Annotation(NOTE, TOM_IRI, ())),
    ]:
        with pytest.raises(LimitError, match="nested more than 300 deep"):
            nest(level, FAR, core)


def written_too_deep():
    def around(opening, core, closing, depth):
        return opening * depth + core + closing * depth

    for depth in (LIMIT + 2, 500, 4000, FAR):
        deep = partial(around, depth=depth)
        notes = [
            f"_:n{n + 1} owl:annotatedSource _:n{n}; owl:annotatedProperty rdfs:label; owl:annotatedTarget 1; "
            "rdfs:label 1 ."
            for n in range(depth)
        ]
        texts = ["not " * depth + "<e:B>", deep("(<e:C> and ", "<e:B>", ")"), "<e:r> some " * depth + "<e:B>"]
        texts += ["<e:r> min 2 " * depth + "<e:B>", "<e:d> some " + "not " * depth + "xsd:int"]
        for document in [
            f"Ontology(SubClassOf(<e:A> {deep('ObjectComplementOf(', '<e:B>', ')')}))",
            f"Ontology(DataPropertyRange(<e:d> {deep('DataUnionOf(xsd:int ', 'xsd:int', ')')}))",
            f"Ontology({deep('Annotation(', '', '<e:note> <e:tom>)')})",
            f'<Ontology xmlns="{OWL}"><SubClassOf>{deep("<ObjectComplementOf>", "<Class/>", "</ObjectComplementOf>")}',
            f'<Ontology xmlns="{OWL}">{deep("<Annotation>", "<IRI/>", "</Annotation>")}',
            f"{TURTLE} :A rdfs:subClassOf {deep('[owl:unionOf (:C ', ':B', ')]')} .",
            f"{TURTLE} _:n0 a owl:Ontology; rdfs:label 1 . {' '.join(notes)}",
            RDF_XML
            % deep("<owl:Class><owl:complementOf>", "<owl:Class/>", "</owl:complementOf></owl:Class>").replace(
                "<owl:Class>", '<owl:Class rdf:about="e:A">', 1
            ),
            f"Ontology: {deep('Annotations: ', '', '<e:note> <e:tom> ')}",
            *(f"Ontology: DataProperty: <e:d> Class: <e:A> SubClassOf: {text}" for text in texts),
        ]:
            with pytest.raises(LimitError, match=r"[/\\]o:.* nested more than"):
                read(document)
        names = Lexicon(Ontology(map(m.Declaration, [B, C, R, D])))
        for text in texts:
            with pytest.raises(LimitError, match="nested more than 300 deep"):
                names.parse(text)


def annotations():
    note = nest(lambda inner: m.Annotation(NOTE, TOM_IRI, (inner,)), LIMIT - 1, m.Annotation(NOTE, TOM_IRI, ()))
    ontology = Ontology([m.SubClassOf(A, B), m.Declaration(NOTE)])
    ontology.axiom_annotations[ontology.axioms[0]] = (note,)
    assert all(each.axiom_annotations == ontology.axiom_annotations for each in rewritten(ontology))
    assert pickle.loads(pickle.dumps(note)) == note


def datatype_definitions():
    types = [INTEGER, *(m.Datatype(f"e:t{n}") for n in range(5000))]
    axioms = [m.DatatypeDefinition(types[n + 1], m.DataUnionOf((types[n], INTEGER))) for n in range(5000)]
    ontology = Ontology([*axioms, m.DataPropertyRange(D, types[-1])])
    assert Reasoner(read(write_document(ontology, "turtle"))).entails(m.DataPropertyRange(D, INTEGER))
    assert not profile_of(ontology).refused


def property_inclusions():
    roles = [m.ObjectProperty(f"e:r{n}") for n in range(1501)]
    inclusions = Reasoner(Ontology(map(m.SubObjectPropertyOf, roles[:600], roles[1:])))
    assert inclusions.entails(m.SubObjectPropertyOf(roles[0], roles[600]))
    # The chain into each property needs the automaton of the next.
    chains = [m.SubObjectPropertyOf(m.ObjectPropertyChain((roles[n], roles[n + 1])), roles[n]) for n in range(1500)]
    assert not profile_of(Ontology(chains)).refused
    reasoner = Reasoner(Ontology([*chains[:40], m.SubClassOf(A, m.ObjectAllValuesFrom(roles[0], B))]))
    assert reasoner.entails(m.SubObjectPropertyOf(m.ObjectPropertyChain(roles[:41]), roles[0]))


def long_chain_as_conclusion():
    conclusion = m.SubObjectPropertyOf(m.ObjectPropertyChain([R] * 1000), R)
    assert Reasoner(Ontology([m.TransitiveObjectProperty(R)])).entails(conclusion)
    assert not Reasoner(Ontology([m.SymmetricObjectProperty(R)])).entails(conclusion)


def anonymous_individuals():
    def path(prefix, start, length):
        nodes = [start, *(m.AnonymousIndividual(f"{prefix}{n}") for n in range(length))]
        return [*map(partial(m.ObjectPropertyAssertion, R), nodes, nodes[1:]), m.ClassAssertion(B, nodes[-1])]

    assert not profile_of(Ontology(path("a", TOM, 5000))).refused
    reasoner = Reasoner(Ontology(path("a", TOM, 700)))
    assert reasoner.entails(*path("b", TOM, 700))
    assert not reasoner.entails(*path("b", TOM, 699))
    assert reasoner.entails(*path("b", m.AnonymousIndividual("start"), 699))
    assert not reasoner.entails(*path("b", m.AnonymousIndividual("start"), 701))


def patterns():
    def matches(pattern, text):
        values = m.DatatypeRestriction(STRING, [m.FacetRestriction(XSD + "pattern", m.Literal(pattern, STRING, ""))])
        axioms = [m.DataPropertyRange(D, values), m.DataPropertyAssertion(D, TOM, m.Literal(text, STRING, ""))]
        return Reasoner(Ontology(axioms)).is_consistent()

    for pattern in [lambda n: "(" * n + "a" + ")?" * n, lambda n: "[ab-" * n + "[a]" + "]" * n]:
        assert matches(pattern(LIMIT), "a")
        assert not matches(pattern(LIMIT), "b")
        for depth in (LIMIT + 1, FAR):
            with pytest.raises(LimitError, match="nested more than 300 deep"):
                matches(pattern(depth), "a")


def xml():
    literal = m.Literal("<a>" * FAR + "</a>" * FAR, m.Datatype(RDF + "XMLLiteral"), "")
    assert Reasoner(Ontology([m.DataPropertyAssertion(D, TOM, literal)])).is_consistent()
    about_tom = RDF_XML % '<owl:Thing rdf:about="e:tom">%s</owl:Thing>'
    nested = "<e:a>" * 9000 + "</e:a>" * 9000
    assert read(about_tom % f'<owl:versionInfo rdf:parseType="Literal">{nested}</owl:versionInfo>').axioms
    nested = '<owl:sameAs rdf:parseType="Resource">' * 9000 + "</owl:sameAs>" * 9000
    assert len(read(about_tom % nested).axioms) > 9000
    entities = '<!ENTITY e0 "a">' + "".join(f'<!ENTITY e{n + 1} "&e{n};">' for n in range(FAR))
    with pytest.raises(LimitError, match="nested more than 40 deep"):
        read(f"<!DOCTYPE a [{entities}]>" + RDF_XML % f"&e{FAR};")
    with pytest.raises(ReadError, match="a default in the DTD"):
        read(f'<!DOCTYPE a [{entities}<!ATTLIST a b CDATA "&e{FAR};">]>' + RDF_XML % "")
    assert read(f"<!DOCTYPE a [<!ELEMENT a {'(' * FAR}b{')' * FAR}>]>" + about_tom % "").axioms


def rdf_lists_and_nodes():
    members = " ".join(f":C{n}" for n in range(FAR))
    ontology = read(f"{TURTLE} :A owl:equivalentClass [owl:unionOf ({members})] .")
    assert ontology.axioms[0] in read(write_document(ontology, "rdfxml")).axioms
    assert len(read(f"{TURTLE} :tom {'owl:sameAs [' * FAR}{']' * FAR} .").axioms) == FAR
    assert read(f"{TURTLE} :A rdfs:subClassOf {'(' * FAR}{')' * FAR} .").axioms
    for opening, closing in [("<<( :a :b ", ")>>"), ("<< :a :b ", ">>")]:
        for depth in (LIMIT, FAR):
            with pytest.raises(ReadError, match="triple terms"):
                read(f"{TURTLE} :a :b {opening * depth} :c {closing * depth} .")


def rules():
    def rule(depth):
        atom = f"ClassAtom({'ObjectComplementOf(' * depth}<e:B>{')' * depth} Variable(<e:x>))"
        return read(f"Ontology(DLSafeRule(Body({atom}) Head({atom})))")

    assert all(Reasoner(each, lenient=True).is_consistent() for each in rewritten(rule(LIMIT)))
    with pytest.raises(LimitError, match="nested more than 300 deep"):
        rule(FAR)


def json_nesting():
    assert len(read('{"e:p": ' * 800 + "1" + "}" * 800).axioms) == 800
    assert read('{"@context": ' + '{"t": {"@id": "e:t", "@context": ' * 390 + "{}" + "}}" * 390 + ', "t": 1}').axioms
    terms = ", ".join(f'"t{n}": "t{n + 1}:"' for n in range(FAR))
    assert read(f'{{"@context": {{{terms}}}, "t0": 1}}').axioms
    with pytest.raises(LimitError, match="nested more than 800 deep"):
        read('{"graphs": ' + "[" * FAR)


def many_neighbours():
    bounds = m.ObjectIntersectionOf((m.ObjectMinCardinality(10_001, R, B), m.ObjectMaxCardinality(10_000, R, B)))
    for engine in ("auto", "calculus"):
        assert not Reasoner(Ontology([m.SubClassOf(A, bounds)]), engine=engine).is_satisfiable(A)


def many_premises():
    """Each conjunct holds only under a condition, so each is a premise with a clause of its own."""
    parts = [m.Class(f"e:P{i}") for i in range(6000)]
    axioms = [m.SubClassOf(A, m.ObjectUnionOf((B, C))), m.SubClassOf(B, m.ObjectIntersectionOf(parts))]
    axioms.append(m.SubClassOf(m.ObjectIntersectionOf(parts), m.NOTHING))
    for engine in ("calculus", "tableau"):
        assert Reasoner(Ontology(axioms), engine=engine).entails(m.SubClassOf(A, C))


def long_key():
    properties, other = [m.DataProperty(f"e:d{i}") for i in range(4000)], m.NamedIndividual("e:other")
    axioms = [m.DataPropertyAssertion(p, a, m.Literal("1", INTEGER, "")) for p in properties for a in (TOM, other)]
    key = m.HasKey(m.THING, (), properties)
    assert Reasoner(Ontology([*axioms, key]), engine="calculus").entails(m.SameIndividual((TOM, other)))


def sparql():
    asked = Reasoner(Ontology([m.ClassAssertion(A, TOM)]))
    negations = " ".join(f"_:c{n} owl:complementOf _:c{n + 1} ." for n in range(LIMIT - 11))
    assert asked.sparql(f"ASK {{ <e:tom> a _:c0 . {negations} _:c{LIMIT - 11} owl:complementOf <e:A> }}").askAnswer
    for query in (f"ASK {'{' * FAR}{'}' * FAR}", f"ASK {{ FILTER{'(' * FAR}1{')' * FAR} }}"):
        with pytest.raises(LimitError):
            asked.sparql(query)


SCENARIOS = {f"deepest-{name}": partial(deepest, name) for name in LEVELS} | {
    scenario.__name__: scenario
    for scenario in (
        deepest_on_both_sides,
        built_too_deep,
        written_too_deep,
        annotations,
        datatype_definitions,
        property_inclusions,
        long_chain_as_conclusion,
        anonymous_individuals,
        patterns,
        xml,
        rdf_lists_and_nodes,
        rules,
        json_nesting,
        many_neighbours,
        many_premises,
        long_key,
        sparql,
    )
}

if __name__ == "__main__":
    threading.stack_size(STACK_BYTES)
    with ThreadPoolExecutor(1) as thread:
        for wanted in sys.argv[1:]:
            thread.submit(SCENARIOS[wanted]).result()
            print(wanted)
