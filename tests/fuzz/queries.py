"""Puts random conjunctive queries to `sparql`, and holds each answer to brute force over `entails`.

A query is a few axioms, some of whose names are variables. The writer of RDF turns them into its pattern.
"""

import warnings
from collections import Counter
from functools import cache
from itertools import product
from math import prod
from random import Random
from typing import NamedTuple
from unittest.mock import patch

import rdflib

from sequoia import Reasoner
from sequoia import model as m
from sequoia.datatypes import is_opaque, value_of
from sequoia.errors import InconsistentOntologyError, UnsupportedError
from sequoia.model.vocabulary import OWL, PLAIN_LITERAL, STRING
from sequoia.services.lifecycle import engines
from sequoia.syntax.functional.writer import write_functional
from sequoia.syntax.rdf.triples import triples_of

from .case import NAMESPACE, PREFIXES, Case, Question, constructs, signature
from .check import first_failure
from .generator import generate
from .variants import rename, sample_variants
from .workers import check_all

_VARIABLE = "urn:variable:"
_NAMES = {m.NamedIndividual: "xyz", m.Class: "cd", m.ObjectProperty: "pq", m.DataProperty: "tu", m.Literal: "vw"}
_MOST_INSTANCES = 250


def run(checker, family, seeds, variants=2, jobs=1):
    """Yields each seed with its findings. A case takes one of the sampled variants, or all if `variants` is None."""

    def prepare(seed):
        sampled = [variant._replace(disguise=0) for variant in sample_variants(seed, variants)]
        return generate_queries(family, seed), sampled if variants is None else [Random(seed).choice(sampled)]

    return check_all(checker, prepare, seeds, jobs)


def describe(family, seed, finding):
    notes = [f"{finding.kind}: --queries --family {family} --seed {seed} --count 1", f"Reasoner({finding.variants[0]})"]
    ontology = m.Ontology(finding.case.axioms)
    ontology.prefixes = dict(PREFIXES)
    return "".join(f"# {note}\n" for note in [*notes, *finding.detail.splitlines()]) + write_functional(ontology)


def generate_queries(family, seed):
    case, random = generate(family, seed), Random(seed)
    conjectures = [question.arguments[0] for question in case.questions if question.method == "entails"]
    models = [axiom for axiom in (*case.axioms, *conjectures * 2) if _can_be_asked(axiom)]
    domains = _domains(case.axioms)
    simple = [*filter(None, (_simple_axiom(random, domains) for _ in range(len(models) * 2)))]
    queries = []
    for _ in range(4):
        chosen = random.choices(models + simple, k=random.choice((1, 1, 2, 2, 3)))
        queries.append(Question("sparql", tuple(_with_variables(axiom, random, domains) for axiom in chosen)))
    return Case(case.axioms, tuple(queries))


def _can_be_asked(axiom):
    return isinstance(axiom, m.LogicalAxiom) and not any(
        isinstance(part, m.DLSafeRule | m.AnonymousIndividual | m.DatatypeDefinition) for part in constructs([axiom])
    )


def _simple_axiom(random, domains):
    """What people mostly ask, and what is answered by look-ups. None if the ontology lacks the names."""

    def name(kind):
        return random.choice([each for each in domains[kind] if type(each) is kind])

    c, r, a = (lambda kind=kind: name(kind) for kind in (m.Class, m.ObjectProperty, m.NamedIndividual))
    shapes = [
        *[lambda: m.ClassAssertion(c(), a()), lambda: m.ObjectPropertyAssertion(r(), a(), a())] * 3,
        *[lambda: m.DataPropertyAssertion(name(m.DataProperty), a(), name(m.Literal))] * 2,
        lambda: random.choice((m.SameIndividual, m.DifferentIndividuals))((a(), a())),
        lambda: m.SubClassOf(c(), c()),
        lambda: m.SubClassOf(c(), m.ObjectSomeValuesFrom(r(), c())),
        lambda: m.ClassAssertion(random.choice((m.ObjectSomeValuesFrom, m.ObjectAllValuesFrom))(r(), c()), a()),
        lambda: random.choice((m.EquivalentClasses, m.DisjointClasses))((c(), c())),
        lambda: random.choice((m.SubObjectPropertyOf, m.InverseObjectProperties))(r(), r()),
        lambda: random.choice((m.ObjectPropertyDomain, m.ObjectPropertyRange))(r(), c()),
    ]
    try:
        return random.choice(shapes)()
    except IndexError:
        return None


def _with_variables(axiom, random, domains):
    names = [leaf for leaf in signature([axiom]) if type(leaf) in _NAMES]
    chosen = {}
    for name in random.sample(names, min(len(names), random.choice((1, 2, 2, 3)))):
        kind = type(name)
        iri = _VARIABLE + random.choice(_NAMES[kind])
        more = chosen | {name: m.Literal(iri, STRING, "") if kind is m.Literal else kind(iri)}
        if prod(len(domains[type(variable)]) for variable in set(more.values())) <= _MOST_INSTANCES:
            chosen = more
    # The bound of a facet cannot be a variable.
    ranges = {part: part for part in constructs([axiom]) if type(part) is m.DatatypeRestriction}
    return rename((axiom,), chosen | ranges)[0]


def _domains(axioms):
    names = signature(axioms)
    domains = {kind: [name for name in names if type(name) is kind] for kind in _NAMES}
    domains[m.Class] = list(dict.fromkeys([m.THING, m.NOTHING, *domains[m.Class]]))
    domains[m.Literal] = list({value_of(literal): literal for literal in domains[m.Literal]}.values())
    return domains


def _variable(name):
    text = name if isinstance(name, str) else name.parts()[0] if type(name) in _NAMES else ""
    return text.removeprefix(_VARIABLE) if text.startswith(_VARIABLE) else None


def text_of(templates):
    def term(node):
        if isinstance(node, int):
            return f"_:b{node}"
        if name := _variable(node):
            return f"?{name}"
        if isinstance(node, str):
            return f"<{node}>"
        suffix = f"@{node.language}" if node.language else f"^^<{node.datatype.iri}>"
        return rdflib.Literal(node.lexical_form).n3() + suffix

    def is_wanted(s, p, o):
        """Of the declarations, those of the variables for properties stay."""
        if not (isinstance(o, str) and o.startswith(OWL) and p.endswith("#type")):
            return not (isinstance(s, str) and str(o).endswith("#Datatype") and p.endswith("#type"))
        if o in (OWL + "ObjectProperty", OWL + "DatatypeProperty"):
            return bool(_variable(s))
        return o not in (OWL + "Ontology", OWL + "NamedIndividual") and (o != OWL + "Class" or isinstance(s, int))

    triples = [triple for triple in triples_of(m.Ontology(templates)) if is_wanted(*triple)]
    return "SELECT * {\n" + "".join(f"  {' '.join(map(term, triple))} .\n" for triple in triples) + "}"


class QueryChecker(NamedTuple):
    timeout: float = 1.0
    reasoner: type = Reasoner

    def check(self, case, variants):
        return first_failure(case, variants, self.timeout, self._difference)

    def _difference(self, case, variant):
        settings = {"engine": variant.engine, "strategy": variant.strategy, "disabled": variant.disabled}
        with patch.object(engines, "BUDGETS", variant.budgets):
            asked = self.reasoner(m.Ontology(case.axioms), timeout=self.timeout, **settings)
        brute = _BruteForce(case.axioms, self.timeout)
        for _, templates in case.questions:
            if difference := brute.difference(asked, templates):
                return f"{difference}\n{text_of(templates)}"
        return None


class _BruteForce:
    def __init__(self, axioms, timeout):
        # Naming the anonymous individuals changes nothing, unless keys or rules then apply to them.
        self.names_all = {m.HasKey, m.DLSafeRule}.isdisjoint(map(type, axioms))
        anonymous = [name for name in signature(axioms) if type(name) is m.AnonymousIndividual and self.names_all]
        self.anonymous = {a: m.NamedIndividual(f"{NAMESPACE}anonymous-{a.node_id}") for a in anonymous}
        axioms = rename(tuple(axioms), self.anonymous)
        self.reasoner, self.domains = Reasoner(m.Ontology(axioms), timeout=timeout), _domains(axioms)
        self.follows = cache(self._follows)

    def _follows(self, axiom):
        """None for an axiom that is outside OWL 2 DL."""
        try:
            return self.reasoner.entails(axiom)
        except UnsupportedError:
            return None

    def difference(self, asked, templates):
        if self.anonymous and m.HasKey in map(type, templates):
            return None
        try:
            with warnings.catch_warnings(action="ignore"):
                solutions = asked.sparql(text_of(templates)).bindings
        except InconsistentOntologyError:
            return "said to be inconsistent" if self.reasoner.is_consistent() else None
        except UnsupportedError as error:
            has_cause = any(self.follows(axiom) is None for each in templates for _, axiom in self.instances(each, {}))
            return None if has_cause else f"refused: {error}"
        # The reasoner may know values that no axiom names.
        literals = [_literal(node) for row in solutions for node in row.values() if isinstance(node, rdflib.Literal)]
        by_value = {value_of(literal): literal for literal in [*literals, *self.domains[m.Literal]]}
        self.domains[m.Literal] = list(by_value.values())
        rows = [{}]
        for template in templates:
            rows = [more for row in rows for more, axiom in self.instances(template, row) if self.follows(axiom)]
        expected = Counter(frozenset((_variable(key), self.shown(name)) for key, name in row.items()) for row in rows)
        found = Counter(
            frozenset((str(key), _shown(node)) for key, node in row.items())
            for row in solutions
            if self.names_all or rdflib.BNode not in map(type, row.values())
        )
        missing = [row for row in expected - found if not _is_respelt(row, found)]
        if missing or found - expected:
            return f"extra: {[*map(dict, found - expected)][:3]}\nmissing: {[*map(dict, missing)][:3]}"
        return None

    def instances(self, template, row):
        free = [name for name in signature([template]) if _variable(name) and name not in row]
        for names in product(*[self.domains[type(variable)] for variable in free]):
            binding = row | dict(zip(free, names, strict=True))
            if binding.get(_verb(template)) not in (m.TOP_OBJECT_PROPERTY, m.TOP_DATA_PROPERTY):
                yield binding, rename((template,), binding)[0]

    def shown(self, name):
        return (value_of(name),) if type(name) is m.Literal else "_" if name in self.anonymous.values() else name.iri


def _verb(axiom):
    """The property of an assertion. A variable there does not stand for a top property."""
    part = axiom.class_expression if type(axiom) is m.ClassAssertion else axiom
    if isinstance(part, m.ObjectPropertyAssertion | m.DataPropertyAssertion | m.ObjectHasValue | m.DataHasValue):
        return part.property.property if type(part.property) is m.ObjectInverseOf else part.property
    return None


def _is_respelt(row, found):
    """An opaque literal may turn out to be a value that is found under another spelling."""
    rest = {(variable, term) for variable, term in row if type(term) is not tuple or not is_opaque(term[0])}
    return rest != row and row not in found and any(rest < other for other in found)


def _literal(node):
    datatype = PLAIN_LITERAL if node.language else m.Datatype(str(node.datatype)) if node.datatype else STRING
    return m.Literal(str(node), datatype, node.language or "")


def _shown(node):
    if isinstance(node, rdflib.Literal):
        return (value_of(_literal(node)),)
    return "_" if isinstance(node, rdflib.BNode) else str(node)
