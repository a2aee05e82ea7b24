"""Axioms with variables. A variable is a name or a literal with a reserved spelling, so its place gives its kind."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from sequoia import model
from sequoia.model import AnonymousIndividual, Construct, Literal
from sequoia.model.vocabulary import LITERAL
from sequoia.services.sparql.terms import Term

_MARK = "\0"
_LEAVES = (model.Entity, model.IRI, Literal, AnonymousIndividual)


def placeholder(variable: str, kind: type) -> Any:
    return Literal(_MARK + variable, LITERAL, "") if kind is Literal else kind(_MARK + variable)


def variable_of(part: Any) -> str | None:
    if isinstance(part, _LEAVES):
        text: str = part.parts()[0]
        if text.startswith(_MARK) and (not isinstance(part, Literal) or part.datatype == LITERAL):
            return text[1:]
    return None


def leaves(part: Any) -> Iterator[Construct]:
    """The names, literals and variables, each as often as it occurs."""
    stack = [part]
    while stack:
        part = stack.pop()
        if isinstance(part, _LEAVES):
            yield part
        elif isinstance(part, tuple):
            stack += part[::-1]


def kinds_of(part: Any) -> dict[str, set[type]]:
    """Each variable with the kinds of its places."""
    kinds: dict[str, set[type]] = {}
    for leaf in leaves(part):
        if variable := variable_of(leaf):
            kinds.setdefault(variable, set()).add(type(leaf))
    return kinds


def construct_of(term: Term, kind: type) -> Any:
    return kind(term) if isinstance(term, str) else term


def term_of(leaf: Any) -> Term:
    term: Term = leaf if type(leaf) in (Literal, AnonymousIndividual) else leaf.iri
    return term


def filled(part: Any, binding: Mapping[str, Term]) -> Any:
    if isinstance(part, _LEAVES):
        variable = variable_of(part)
        return construct_of(binding[variable], type(part)) if variable and variable in binding else part
    if isinstance(part, Construct):
        return type(part)(*[filled(field, binding) for field in part.parts()])
    return tuple([filled(item, binding) for item in part]) if isinstance(part, tuple) else part


def direction(axiom: model.Axiom, variable: str) -> int:
    """1 if a larger class for the variable can only make the axiom truer, -1 if a smaller one, and else 0."""
    match axiom:
        case model.SubClassOf(sub, sup):
            signs = _signs(sub, variable, -1) | _signs(sup, variable, 1)
        case model.DisjointClasses():
            signs = _signs(axiom, variable, -1)
        case model.ClassAssertion() | model.ObjectPropertyDomain() | model.ObjectPropertyRange():
            signs = _signs(axiom, variable, 1)
        case _:
            return 0
    return sum(signs)


def _signs(part: Any, variable: str, sign: int) -> set[int]:
    if isinstance(part, _LEAVES):
        return {sign} if variable_of(part) == variable else set()
    if isinstance(part, model.ObjectComplementOf | model.ObjectMaxCardinality):
        sign = -sign
    signs: set[int] = set()
    for item in part if isinstance(part, tuple) else ():
        signs |= _signs(item, variable, sign)
    return {1, -1} if signs and isinstance(part, model.ObjectExactCardinality) else signs
