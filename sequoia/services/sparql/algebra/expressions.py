"""Turns an expression into a function of a solution."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import count
from typing import Any

from rdflib.plugins.sparql.sparql import FrozenBindings, QueryContext, SPARQLError

from sequoia.errors import UnsupportedError
from sequoia.model import AnonymousIndividual, Literal, Variable
from sequoia.model.vocabulary import RDF
from sequoia.services.sparql.algebra.functions import CASTS, FUNCTIONS, cast, text_of, widened
from sequoia.services.sparql.algebra.operators import (
    INTEGER,
    TRUTH,
    ExpressionError,
    arithmetic,
    compare,
    is_true,
    numeral,
)
from sequoia.services.sparql.parsing import Node, Source, unwrapped
from sequoia.services.sparql.tables import Check, Row, Table, polled
from sequoia.services.sparql.terms import Term, from_rdflib, to_rdflib

Solution = Mapping[str, Any]
Function = Callable[[Solution], Term]
# For each row of a table, whether a pattern has a solution with it.
Test = Callable[[Table], list[bool]]

_VOLATILE = ("RAND", "UUID", "STRUUID", "BNODE")


class Setting:
    """What the expressions of one query share. `test_of` compiles the pattern of an EXISTS."""

    def __init__(self, source: Source, check: Check, test_of: Callable[[Node], Test]) -> None:
        self.source = source
        self.check = check
        self.test_of = test_of
        self.numbers = count()
        # rdflib keeps the time of NOW() here.
        self.context = FrozenBindings(QueryContext())

    def hidden_variable(self) -> str:
        return f"#{next(self.numbers)}"


class Expression:
    """`aggregate` gives the variable that will hold the value of an aggregate, where those are allowed."""

    def __init__(self, node: Node, setting: Setting, aggregate: Callable[[Node], str] | None = None) -> None:
        self.variables: dict[str, None] = {}
        self._setting = setting
        self._aggregate = aggregate
        self._tests: dict[str, Test] = {}
        self._is_volatile = False
        self._function = self._compile(node)

    def values(self, table: Table) -> list[Term | None]:
        """None stands for an error."""
        inputs = table.project(self.variables)
        for variable, test in self._tests.items():
            inputs = inputs.with_column(variable, test(table))

        def value(row: Row) -> Any:
            return _attempt(self._function, dict(zip(inputs.variables, row, strict=True)))

        if self._is_volatile:
            return list(map(value, polled(inputs.rows, self._setting.check)))
        values = {row: value(row) for row in polled(dict.fromkeys(inputs.rows), self._setting.check)}
        return [values[row] for row in inputs.rows]

    def verdicts(self, table: Table) -> list[bool]:
        values = self.values(table)
        true = {value for value in set(values) if value is not None and _attempt(is_true, value)}
        return [value in true for value in values]

    def _compile(self, node: Node) -> Function:
        node = unwrapped(node)
        if isinstance(node, Variable):
            return self._variable(node.iri)
        if isinstance(node, str | Literal):
            return lambda _: node
        if node.name.startswith("Aggregate_"):
            if self._aggregate is None:
                self._setting.source.fail("an aggregate may stand only in SELECT, HAVING and ORDER BY, and in no other")
            return self._variable(self._aggregate(node))
        if node.name.startswith("Builtin_"):
            return self._built_in(node.name.removeprefix("Builtin_"), node)
        if node.name == "Function":
            if node.iri not in CASTS or len(node.expr or ()) != 1:
                raise UnsupportedError(f"the function <{node.iri}> is not supported with these arguments")
            return _strict(partial(cast, CASTS[node.iri]), self._all(node.expr))
        return self._operator(node)

    def _all(self, nodes: Node) -> list[Function]:
        return [] if nodes == RDF + "nil" else [self._compile(n) for n in (nodes if type(nodes) is list else [nodes])]

    def _variable(self, name: str) -> Function:
        self.variables[name] = None
        return lambda solution: _defined(solution[name])

    def _operator(self, node: Node) -> Function:
        first, others = self._compile(node.expr), self._all(node.other) if "other" in node else []
        match node.name:
            case "ConditionalOrExpression" | "ConditionalAndExpression":
                tests = [_strict(is_true, [each]) for each in (first, *others)]
                return lambda solution: TRUTH[_decide(tests, solution, node.name == "ConditionalOrExpression")]
            case "RelationalExpression" if node.op in ("IN", "NOT IN"):
                tests = [_strict(partial(compare, "="), [first, each]) for each in others]
                return lambda solution: TRUTH[_decide(tests, solution, True) == (node.op == "IN")]
            case "RelationalExpression":
                symbol = node.op
                return _strict(lambda left, right: TRUTH[compare(symbol, left, right)], [first, *others])
            case "UnaryNot":
                return lambda solution: TRUTH[not is_true(first(solution))]
            case "UnaryMinus" | "UnaryPlus":
                sign = numeral(-1 if node.name == "UnaryMinus" else 1, INTEGER)
                return _strict(partial(arithmetic, "*", sign), [first])
        return _strict(partial(_calculate, node.op), [first, *others])

    def _built_in(self, name: str, node: Node) -> Function:
        self._is_volatile |= name in _VOLATILE
        if name in ("EXISTS", "NOTEXISTS"):
            hidden = self._setting.hidden_variable()
            self._tests[hidden] = self._setting.test_of(node.graph)
            return lambda solution: TRUTH[solution[hidden] == (name == "EXISTS")]
        operands = [each for part in node.values() for each in self._all(part)]
        match name:
            case "BOUND":
                return lambda solution: TRUTH[_attempt(operands[0], solution) is not None]
            case "IF":
                return lambda solution: operands[1 if is_true(operands[0](solution)) else 2](solution)
            case "COALESCE":
                return lambda solution: _first_defined(_attempt(each, solution) for each in operands)
            case "IRI" | "URI":
                return _strict(lambda term: self._setting.source.absolute(text_of(term).lexical_form), operands)
            case "BNODE":
                return self._blank_node(operands)
        return _strict(FUNCTIONS.get(name) or partial(self._by_rdflib, node), operands)

    def _blank_node(self, operands: Sequence[Function]) -> Function:
        if operands:
            raise UnsupportedError("BNODE with an argument is not supported; use BNODE()")
        return lambda _: AnonymousIndividual(self._setting.hidden_variable())

    def _by_rdflib(self, node: Node, *terms: Term) -> Term:
        node.update(zip(list(node), [to_rdflib(widened(term)) for term in terms], strict=True))
        try:
            result = node.eval(self._setting.context)
        except (AttributeError, TypeError, ValueError):
            # So rdflib fails on an argument of the wrong type.
            raise ExpressionError from None
        if isinstance(result, SPARQLError):
            raise ExpressionError
        return from_rdflib(result)


def _strict(function: Callable[..., Any], operands: Sequence[Function]) -> Callable[[Solution], Any]:
    return lambda solution: function(*[operand(solution) for operand in operands])


def _attempt(function: Callable[[Any], Any], argument: object) -> Any:
    try:
        return function(argument)
    except ExpressionError:
        return None


def _defined(term: Term | None) -> Term:
    if term is None:
        raise ExpressionError
    return term


def _first_defined(terms: Iterable[Term | None]) -> Term:
    return _defined(next((term for term in terms if term is not None), None))


def _decide(tests: Sequence[Callable[[Solution], bool]], solution: Solution, decisive: bool) -> bool:
    """A disjunction if `decisive` is True, and else a conjunction. An error counts only if no operand decides."""
    failed = False
    for test in tests:
        verdict: bool | None = _attempt(test, solution)
        if verdict == decisive:
            return decisive
        failed |= verdict is None
    if failed:
        raise ExpressionError
    return not decisive


def _calculate(symbols: Sequence[str], result: Term, *others: Term) -> Term:
    for symbol, other in zip(symbols, others, strict=True):
        result = arithmetic(symbol, result, other)
    return result
