"""The types, equalities and property values of the individuals, in each format."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence, Set
from typing import Any

from sequoia import model
from sequoia.cli.formats import json_lines
from sequoia.cli.formats.terms import as_json, as_turtle
from sequoia.model import Class, Literal, NamedIndividual, Ontology
from sequoia.model.vocabulary import STRING
from sequoia.syntax.labels import display_names, preferred_labels, printable

Values = Mapping[Any, Mapping[NamedIndividual, Set[Any]]]


class Facts:
    """A part that was not asked for is None. A type is a list of equivalent classes, and the first stands for it."""

    def __init__(self, individuals: Sequence[NamedIndividual]) -> None:
        self.individuals = individuals
        self.types: Mapping[NamedIndividual, list[Sequence[Class]]] | None = None
        self.same: Mapping[NamedIndividual, Set[NamedIndividual]] | None = None
        self.object_values: Values | None = None
        self.data_values: Values | None = None


def _pairs(related: Mapping[NamedIndividual, Any] | None) -> Iterator[tuple[NamedIndividual, Any]]:
    return ((a, other) for a, others in (related or {}).items() for other in others)


def _triples(values: Values | None) -> Iterator[tuple[Any, NamedIndividual, Any]]:
    return ((p, a, value) for p, related in (values or {}).items() for a, value in _pairs(related))


def as_axioms(facts: Facts, both_ways: bool) -> list[model.Axiom]:
    """A triple store needs owl:sameAs `both_ways`."""
    return [
        *[model.ClassAssertion(classes[0], a) for a, classes in _pairs(facts.types)],
        *[model.SameIndividual((a, b)) for a, b in _pairs(facts.same) if both_ways or a.iri < b.iri],
        *[model.ObjectPropertyAssertion(*triple) for triple in _triples(facts.object_values)],
        *[model.DataPropertyAssertion(*triple) for triple in _triples(facts.data_values)],
    ]


def _tsv(facts: Facts, _: Ontology) -> list[str]:
    lines = [f"a\t{a.iri}\t{classes[0].iri}" for a, classes in _pairs(facts.types)]
    lines += [f"=\t{a.iri}\t{b.iri}" for a, b in _pairs(facts.same)]
    lines += [f"o\t{a.iri}\t{p.iri}\t{b.iri}" for p, a, b in _triples(facts.object_values)]
    lines += [f"d\t{a.iri}\t{p.iri}\t{as_turtle(value)}" for p, a, value in _triples(facts.data_values)]
    return sorted(lines)


def _names_in(facts: Facts) -> list[str]:
    classes = {c for _, classes in _pairs(facts.types) for c in classes}
    properties = [
        p for values in (facts.object_values, facts.data_values) for p in values or () if values and values[p]
    ]
    return sorted({name.iri for name in (*facts.individuals, *classes, *properties)})


def _text(facts: Facts, ontology: Ontology) -> list[str]:
    names = display_names(_names_in(facts), ontology)

    def shown(value: Any) -> str:
        if not isinstance(value, Literal):
            return names[value.iri]
        text = printable(value.lexical_form)
        return f'"{text}"@{value.language}' if value.language else f'"{text}"' if value.datatype == STRING else text

    parts = [
        [(a, " = ".join(map(shown, classes))) for a, classes in _pairs(facts.types)],
        [(a, f"same as: {shown(b)}") for a, b in _pairs(facts.same)],
        [(a, f"{shown(p)}: {shown(b)}") for p, a, b in _triples(facts.object_values)],
        [(a, f"{shown(p)}: {shown(value)}") for p, a, value in _triples(facts.data_values)],
    ]
    lines = {
        a: [names[a.iri]] for a in sorted(facts.individuals, key=lambda a: (names[a.iri].casefold(), names[a.iri]))
    }
    for part in parts:
        for a, line in sorted(part, key=lambda pair: (pair[1].casefold(), pair[1])):
            lines[a].append(f"  {line}")
    return [line for block in lines.values() for line in block]


def _json(facts: Facts, ontology: Ontology) -> list[str]:
    records: dict[NamedIndividual, Any] = {a: {"iri": a.iri} for a in sorted(facts.individuals, key=lambda a: a.iri)}
    for a, record in records.items():
        if facts.types is not None:
            record["types"] = sorted([classes[0].iri for classes in facts.types[a]])
        if facts.same is not None:
            record["same"] = sorted([b.iri for b in facts.same.get(a, ())])
    for key, values in {"object_values": facts.object_values, "data_values": facts.data_values}.items():
        if values is not None:
            for record in records.values():
                record[key] = {}
            for p, a, value in sorted(_triples(values)):
                records[a][key].setdefault(p.iri, []).append(as_json(value) if type(value) is Literal else value.iri)
    known = preferred_labels(ontology)
    labels = {iri: known[iri] for iri in _names_in(facts) if iri in known}
    return json_lines({"consistent": True, "individuals": list(records.values()), "labels": labels})


FORMATS = {"text": _text, "tsv": _tsv, "json": _json}
