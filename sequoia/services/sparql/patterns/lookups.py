"""Answers a template that only relates two names, from what the reasoner has worked out in bulk."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from functools import cache
from typing import Any

from sequoia import model
from sequoia.datatypes import is_opaque
from sequoia.model import IRI, Class, DataProperty, Literal, NamedIndividual, ObjectProperty
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.patterns import relations
from sequoia.services.sparql.patterns.relations import Relation
from sequoia.services.sparql.patterns.templates import term_of, variable_of
from sequoia.services.sparql.patterns.vocabulary import TOPS, domain, unknown_names
from sequoia.services.sparql.tables import Row, Table, polled
from sequoia.services.sparql.terms import Term, meaning

_ASSERTIONS = (model.ObjectPropertyAssertion, model.DataPropertyAssertion, model.AnnotationAssertion)
_STATED = (model.SubAnnotationPropertyOf, model.AnnotationPropertyDomain, model.AnnotationPropertyRange)
_PROPERTIES = (ObjectProperty, DataProperty)
_RELATIONS: dict[type, tuple[Any, ...]] = {
    model.ClassAssertion: (relations.types,),
    model.SameIndividual: (relations.equalities,),
    model.InverseObjectProperties: (relations.inverses,),
    model.SubClassOf: (relations.inclusions, Class),
    model.SubObjectPropertyOf: (relations.inclusions, ObjectProperty),
    model.SubDataPropertyOf: (relations.inclusions, DataProperty),
    model.EquivalentClasses: (relations.equivalences, Class),
    model.EquivalentObjectProperties: (relations.equivalences, ObjectProperty),
    model.EquivalentDataProperties: (relations.equivalences, DataProperty),
    **{kind: (relations.stated, kind) for kind in _STATED},
}


class Declared:
    """`?x a owl:Class` and its like."""

    def __init__(self, known: Knowledge, entity: model.Entity) -> None:
        self._variable = variable_of(entity)
        names = domain(known, type(entity))
        if self._variable:
            self._found = Table([self._variable], [(name,) for name in names if isinstance(name, str)])
        else:
            self._found = Table((), [] if unknown_names(known, entity) else [()])

    def cost(self, bound: Collection[str]) -> float:
        return 0.5 if self._variable in bound else len(self._found.rows)

    def solutions(self, given: Table) -> Table:
        return self._found


class Lookup:
    """`verb` is the property of an assertion, which may be a variable too."""

    def __init__(self, known: Knowledge, template: model.Axiom, first: Any, second: Any, verb: Any = None) -> None:
        self._known = known
        self._kind = type(template)
        self._first, self._second, self._verb = first, second, verb

    def cost(self, bound: Collection[str]) -> float:
        """About how many solutions each row will get."""
        fixed = [variable_of(end) in (None, *bound) for end in (self._first, self._second)]
        if verb := variable_of(self._verb):
            verbs = 1 if verb in bound else len(domain(self._known, type(self._verb)))
            return verbs * (1 if any(fixed) else len(self._known.axioms))
        if all(fixed):
            return 0.5
        relation = self._relation(self._verb)
        if not variable_of(self._first):
            return len(relation.after(term_of(self._first)))
        if not variable_of(self._second):
            return len(relation.before(term_of(self._second)))
        return relation.size / (len(relation.firsts) + 1) * (1 + fixed[1]) if any(fixed) else relation.size

    def solutions(self, given: Table) -> Table:
        """All that agree with a row of `given`, and perhaps others."""
        check = self._known.prover.monitor.check
        firsts, seconds = self._choices(self._first, given), self._choices(self._second, given)
        places = [self._first, self._second]
        if variable_of(self._verb):
            places.append(self._verb)
            verbs = self._choices(self._verb, given)
            rows: list[Row] = []
            for iri, verb in domain(self._known, type(self._verb)).items():
                if (verbs is None or iri in verbs) and iri not in TOPS:
                    pairs = self._pairs(self._relation(verb), firsts, seconds)
                    rows += [(a, b, iri) for a, b in polled(pairs, check)]
        else:
            rows = list(polled(self._pairs(self._relation(self._verb), firsts, seconds), check))
        columns = [variable_of(place) for place in places]
        for n, (variable, place) in enumerate(zip(columns, places, strict=True)):
            if variable and (earlier := columns.index(variable)) < n:
                rows = [row for row in rows if row[n] == row[earlier]]
            # A hierarchy has the top and bottom properties, even if the ontology has not.
            if variable and type(place) in _PROPERTIES:
                names = domain(self._known, type(place))
                rows = [row for row in rows if row[n] in names]
        return Table([variable or "" for variable in columns], rows).project(dict.fromkeys(filter(None, columns)))

    def walk(self, table: Table) -> Table | None:
        """The join with a table that binds just one of the ends, without building the other side. Else None."""
        ends = [self._first, self._second]
        bound = [end for end in ends if variable_of(end) in table.variables]
        if len(bound) != 1 or variable_of(self._verb) or any(type(end) in _PROPERTIES for end in ends):
            return None
        column = table.column(variable_of(bound[0]) or "")
        if type(bound[0]) is Literal or set(map(type, column)) != {str}:
            return None
        relation = self._relation(self._verb)
        forwards = bound[0] is self._first
        other = ends[forwards]
        if not (variable := variable_of(other)):
            wanted = set((relation.before if forwards else relation.after)(term_of(other)))
            return table.where(map(wanted.__contains__, column))
        step = relation.after if forwards else relation.before
        found = map(cache(step) if isinstance(relation, relations.Computed) else step, column)
        rows = (row + (term,) for row, terms in zip(table.rows, found, strict=True) for term in terms)  # noqa: RUF005
        return Table((*table.variables, variable), list(polled(rows, self._known.prover.monitor.check)))

    def _relation(self, verb: Any) -> Relation:
        relation: Relation = self._known.once(*((relations.assertions, verb) if verb else _RELATIONS[self._kind]))
        return relation

    def _choices(self, place: Any, given: Table) -> Collection[Term] | None:
        variable = variable_of(place)
        if variable is None:
            return {term_of(place)}
        if variable not in given.variables:
            return None
        terms = set(given.column(variable))
        return (
            terms
            if type(place) is IRI
            else ()
            if type(place) is Literal
            else terms & domain(self._known, type(place)).keys()
        )

    def _pairs(
        self, relation: Relation, firsts: Collection[Term] | None, seconds: Collection[Term] | None
    ) -> Iterator[Row]:
        if seconds is not None and (firsts is None or len(seconds) < len(firsts)):
            return ((a, b) for b in seconds for a in relation.before(b) if firsts is None or a in firsts)
        starts = relation.firsts if firsts is None else firsts
        if seconds is None:
            return ((a, b) for a in starts for b in relation.after(a))
        key: Callable[[Term], object] = meaning if self._kind is model.DataPropertyAssertion else lambda term: term
        wanted = set(map(key, seconds))
        return ((a, b) for a in starts for b in relation.after(a) if key(b) in wanted)


def _may_be_any_value(literal: Literal) -> bool:
    value = meaning(literal)
    return type(value) is tuple and is_opaque(value[0])


def lookup_for(known: Knowledge, template: model.Axiom) -> Declared | Lookup | None:
    """None if the template needs tests of its own."""
    match template:
        case model.Declaration(entity):
            return Declared(known, entity)
        case model.ClassAssertion(model.ObjectHasValue(p, b), a):
            return lookup_for(known, model.ObjectPropertyAssertion(p, a, b))
        case model.ClassAssertion(model.DataHasValue(data_property, literal), a):
            return lookup_for(known, model.DataPropertyAssertion(data_property, a, literal))
        case model.ObjectPropertyAssertion(model.ObjectInverseOf(name), a, b):
            return lookup_for(known, model.ObjectPropertyAssertion(name, b, a))
        case model.DataPropertyAssertion(model.TOP_DATA_PROPERTY, _, _):
            return None
        case model.DataPropertyAssertion(_, _, literal) if _may_be_any_value(literal):
            return None
    unknown = unknown_names(known, template)
    if isinstance(template, _ASSERTIONS):
        verb, first, second = template.parts()
        # A new individual still has what everything has.
        return None if NamedIndividual in map(type, unknown) else Lookup(known, template, first, second, verb)
    if type(template) not in _RELATIONS:
        return None
    ends = template.parts() if len(template.parts()) == 2 else template.parts()[0]
    if not all(isinstance(end, model.Entity | IRI) for end in ends):
        return None
    if type(template) is model.ClassAssertion:
        ends, unknown = ends[::-1], unknown_names(known, template.individual)
    if unknown and not isinstance(template, _STATED):
        return None
    return Lookup(known, template, *ends)
