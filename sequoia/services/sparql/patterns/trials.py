"""Answers any template by putting its instances to the reasoner, as few and as many at once as it can."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import product
from math import prod
from typing import Any

from sequoia import model
from sequoia.clausify.rewriting import is_horn_body
from sequoia.clausify.roles import inverse_of
from sequoia.errors import UnsupportedError
from sequoia.model import Axiom, Class, ClassAssertion, NamedIndividual, SubClassOf
from sequoia.model import ObjectComplementOf as Not
from sequoia.services.classes import queries as classes
from sequoia.services.classes.taxonomy import class_hierarchy
from sequoia.services.entailment.axioms import entails
from sequoia.services.entailment.counterexamples import counterexamples
from sequoia.services.entailment.rolling_up import variables_of
from sequoia.services.individuals.queries import instances, select
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.properties import queries as properties
from sequoia.services.sparql.patterns.templates import construct_of, direction, filled, kinds_of, term_of, variable_of
from sequoia.services.sparql.patterns.vocabulary import TOPS, anonymous_individuals, terms_for
from sequoia.services.sparql.tables import Row, Table, polled
from sequoia.services.sparql.terms import Term

Binding = dict[str, Term]

# About how many rows can be looked up in the time of one test.
_TEST = 50
# Up to this many classes are tested one by one, and more by a walk through the hierarchy.
_FEW = 4
_MOST_AT_ONCE = 200_000


class Trials:
    def __init__(self, known: Knowledge, template: Axiom) -> None:
        self._known = known
        self._template = _about_classes(template)
        self._kinds = kinds_of(self._template)
        # The variable, if any, whose values all come from one question once the others are filled in.
        self._last = _subject(self._template)
        self._verb = None
        match self._template:
            case ClassAssertion(model.ObjectHasValue(p, _) | model.DataHasValue(p, _), _):
                self._verb = next(iter(kinds_of(p)), None)

    def cost(self, bound: Collection[str]) -> float:
        return _TEST * prod(len(self._terms(variable)) for variable in self._kinds if variable not in bound)

    def solutions(self, given: Table) -> Table:
        """All that agree with a row of `given`, and perhaps others."""
        for variable in given.variables:
            if variable in self._kinds:
                given = given.where(map(self._terms(variable).__contains__, given.column(variable)))
        # In a fixed order, so that the engines do the same work in every run.
        given = given.project([variable for variable in given.variables if variable in self._kinds]).distinct().sorted()
        rows = self._at_once(given) if given.rows else []
        if rows is None:
            rows = [tuple([binding[variable] for variable in self._kinds]) for binding in self._in_turn(given)]
        return Table(self._kinds, rows)

    def _terms(self, variable: str) -> Collection[Term]:
        terms = terms_for(self._known, self._kinds[variable])
        return [term for term in terms if term not in TOPS] if variable == self._verb else terms

    def _at_once(self, given: Table) -> list[Row] | None:
        """Conditions that need no disjunction get a name each, and one pass finds the subjects that meet them."""
        match self._template:
            case ClassAssertion(condition, subject):
                ask: Callable[[Any, Any], Any] = self._known.prover.types
            case SubClassOf(subject, condition):
                ask = self._known.prover.subsumers
            case _:
                return None
        inner, outer = kinds_of(condition), kinds_of(subject)
        if not inner or inner.keys() & outer.keys() or not is_horn_body(condition):
            return None
        (many, subjects), (count, conditions) = self._bindings(outer, given), self._bindings(inner, given)
        if count > _MOST_AT_ONCE or (outer.keys() - {self._last} and many > _MOST_AT_ONCE):
            return None
        if many == 1 and {Class} in inner.values():
            return None
        check = self._known.prover.monitor.check
        asked, among = list(subjects), list(conditions)
        try:
            answers = ask(
                [filled(subject, binding) for binding in polled(asked, check)],
                [filled(condition, binding) for binding in polled(among, check)],
            )
        except UnsupportedError:
            # One by one shows which instances are at fault.
            return None
        found = (
            binding | among[n]
            for binding, answer in zip(asked, answers, strict=True)
            for n in (range(len(among)) if answer is None else answer)
        )
        return [tuple([binding[variable] for variable in self._kinds]) for binding in polled(found, check)]

    def _bindings(self, variables: Collection[str], given: Table) -> tuple[int, Iterator[Binding]]:
        fixed = given.project([variable for variable in variables if variable in given.variables]).distinct()
        free = {variable: self._terms(variable) for variable in variables if variable not in given.variables}
        names = [*fixed.variables, *free]
        rows = (row + rest for row in fixed.rows for rest in product(*free.values()))
        return len(fixed.rows) * prod(map(len, free.values())), (dict(zip(names, row, strict=True)) for row in rows)

    def _in_turn(self, given: Table) -> Iterator[Binding]:
        fixed = given.project([variable for variable in given.variables if variable != self._last])
        choices: dict[Row, list[Term]] = {}
        for row, term in zip(fixed.rows, given.column(self._last or ""), strict=True):
            choices.setdefault(row, []).append(term)
        free = [variable for variable in self._kinds if variable not in (*given.variables, self._last)]
        # Classes come last, where a failure spares most.
        free.sort(key=lambda variable: self._kinds[variable] == {Class})
        for row, terms in choices.items():
            binding = dict(zip(fixed.variables, row, strict=True))
            yield from self._search(binding, free, terms if self._last in given.variables else None)

    def _search(self, binding: Binding, free: list[str], choices: list[Term] | None) -> list[Binding]:
        self._known.prover.monitor.check()
        if not free:
            return self._complete(binding, choices)
        variable, *rest = free
        sign = direction(self._template, variable) if self._kinds[variable] == {Class} else 0
        if not sign:
            terms = self._terms(variable)
            return [found for term in terms for found in self._search(binding | {variable: term}, rest, choices)]
        # A class is tried only if all that make the axiom truer have passed.
        hierarchy = class_hierarchy(self._known)
        earlier, later = (hierarchy.parents, hierarchy.children)[::sign]
        solutions = []
        passed: dict[int, int] = {}
        nodes = [hierarchy.TOP if sign > 0 else hierarchy.BOTTOM]
        for node in nodes:
            if found := self._search(binding | {variable: hierarchy.members[node][0].iri}, rest, choices):
                solutions += [each | {variable: c.iri} for c in hierarchy.members[node] for each in found]
                for other in later[node]:
                    passed[other] = passed.get(other, 0) + 1
                    if passed[other] == len(earlier[other]):
                        nodes.append(other)
        return solutions

    def _complete(self, binding: Binding, choices: list[Term] | None) -> list[Binding]:
        try:
            return self._answers(binding, choices)
        except UnsupportedError:
            # By the regime, a property is no solution if it takes the axiom out of OWL 2 DL, as a transitive one does
            # in a cardinality. If new properties are refused too, the pattern itself is at fault.
            new = {name: f"urn:sequoia:{name}" for name in binding if self._kinds[name] == {model.ObjectProperty}}
            if not new:
                raise
            self._answers(binding | new, choices)
            return []

    def _answers(self, binding: Binding, choices: list[Term] | None) -> list[Binding]:
        known, last, axiom = self._known, self._last, filled(self._template, binding)
        if last is None:
            return [binding] if _follows(known, axiom) else []
        if choices is not None and len(choices) <= _FEW and type(axiom) is not ClassAssertion:
            terms: Iterable[Term] = [term for term in choices if _follows(known, filled(axiom, {last: term}))]
        else:
            names = [
                name for name in _subjects(known, axiom, last, choices) if not isinstance(name, model.ObjectInverseOf)
            ]
            terms = set(map(term_of, names)).intersection(self._terms(last) if choices is None else choices)
        return [binding | {last: term} for term in terms]


def _about_classes(axiom: Axiom) -> Axiom:
    """The same statement as a class assertion or an inclusion, where there is one. A variable is the subject."""
    match axiom:
        case model.ObjectPropertyAssertion(p, a, b) | model.NegativeObjectPropertyAssertion(p, a, b):
            if not variable_of(a):
                p, a, b = inverse_of(p), b, a
            c: model.ClassExpression = model.ObjectHasValue(p, b)
            return ClassAssertion(c if type(axiom) is model.ObjectPropertyAssertion else Not(c), a)
        case model.DataPropertyAssertion(data_property, a, literal):
            return ClassAssertion(model.DataHasValue(data_property, literal), a)
        case model.NegativeDataPropertyAssertion(data_property, a, literal):
            return ClassAssertion(Not(model.DataHasValue(data_property, literal)), a)
        case model.SameIndividual((a, b)) | model.DifferentIndividuals((a, b)):
            a, b = (a, b) if variable_of(a) else (b, a)
            c = model.ObjectOneOf((b,))
            return ClassAssertion(c if type(axiom) is model.SameIndividual else Not(c), a)
        case model.ObjectPropertyDomain(p, c):
            return SubClassOf(model.ObjectSomeValuesFrom(p, model.THING), c)
        case model.ObjectPropertyRange(p, c):
            return SubClassOf(model.ObjectSomeValuesFrom(inverse_of(p), model.THING), c)
        case model.DataPropertyDomain(data_property, c):
            return SubClassOf(model.DataSomeValuesFrom(data_property, model.LITERAL), c)
    return axiom


def _subject(axiom: Axiom) -> str | None:
    """A variable that is one whole side of the axiom, and does not occur on the other."""
    match axiom:
        case ClassAssertion(c, a):
            sides: list[Any] = [(a, c)]
        case (
            SubClassOf(one, other)
            | model.EquivalentClasses((one, other))
            | model.DisjointClasses((one, other))
            | model.DisjointObjectProperties((one, other))
            | model.DisjointDataProperties((one, other))
        ):
            sides = [(other, one), (one, other)]
        case _:
            return None
    return next((name for side, rest in sides if (name := variable_of(side)) and name not in kinds_of(rest)), None)


def _subjects(known: Knowledge, axiom: Any, variable: str, choices: list[Term] | None) -> Iterable[Any]:
    """The names that can take the place of the one variable that is left."""
    if type(axiom) is ClassAssertion:
        if choices is not None:
            return select(known, [construct_of(term, NamedIndividual) for term in choices], axiom.class_expression)
        anonymous = known.once(anonymous_individuals)
        found: set[Any] = instances(known, axiom.class_expression, False)
        return found | select(known, anonymous, axiom.class_expression) if anonymous else found
    first, second = axiom.parts() if type(axiom) is SubClassOf else axiom.operands
    other = second if variable_of(first) == variable else first
    ask: Mapping[type, Callable[[Knowledge, Any], Iterable[Any]]] = {
        model.EquivalentClasses: classes.equivalent_classes,
        model.DisjointClasses: classes.disjoint_classes,
        model.DisjointObjectProperties: properties.disjoint_object_properties,
        model.DisjointDataProperties: properties.disjoint_data_properties,
    }
    if type(axiom) is not SubClassOf:
        return ask[type(axiom)](known, other)
    strictly = classes.sub_classes if other is second else classes.super_classes
    return classes.equivalent_classes(known, other) | strictly(known, other, False)


def _follows(known: Knowledge, axiom: Axiom) -> bool:
    """An anonymous individual is here the ontology's own, where `entails` would read it as any element."""
    if variables_of(axiom) and type(axiom) is not model.HasKey:
        return not any(map(known.prover.is_satisfiable, counterexamples(axiom)))
    return entails(known.prover, [axiom])
