"""GROUP BY and the set functions (§18.5.1)."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial, reduce
from typing import Any

from sequoia.services.sparql.algebra.expressions import Expression, Setting
from sequoia.services.sparql.algebra.functions import text_of
from sequoia.services.sparql.algebra.operators import INTEGER, ExpressionError, arithmetic, numeral, order
from sequoia.services.sparql.parsing import Node
from sequoia.services.sparql.tables import Check, Row, Table, polled
from sequoia.services.sparql.terms import Term
from sequoia.syntax.literals import make_literal


class Aggregate:
    """A solution in which the expression has no value is passed over."""

    def __init__(self, node: Node, setting: Setting) -> None:
        self._name = node.name.removeprefix("Aggregate_")
        self._is_distinct = bool(node.distinct)
        self._separator = " " if node.separator is None else node.separator.lexical_form
        self._expression = None if node.vars == "*" else Expression(node.vars, setting)
        self._check = setting.check

    def values(self, table: Table, groups: Sequence[list[int]]) -> list[Term | None]:
        """`groups` has the numbers of the rows in each."""
        inputs: Sequence[Any] = self._expression.values(table) if self._expression else table.rows
        results: list[Term | None] = []
        for group in polled(groups, self._check):
            terms = [inputs[n] for n in group if inputs[n] is not None]
            try:
                results.append(self._value(list(dict.fromkeys(terms)) if self._is_distinct else terms))
            except ExpressionError:
                results.append(None)
        return results

    def _value(self, terms: list[Term]) -> Term | None:
        size = numeral(len(terms), INTEGER)
        each = polled(terms, self._check)
        match self._name:
            case "Count":
                return size
            case "Sum" | "Avg":
                total = reduce(partial(arithmetic, "+"), each, numeral(0, INTEGER))
                return arithmetic("/", total, size) if terms and self._name == "Avg" else total
            case "Min" | "Max":
                return (min if self._name == "Min" else max)(each, key=order, default=None)
            case "GroupConcat":
                return make_literal(self._separator.join([text_of(term).lexical_form for term in each]))
        return next(each, None)


def grouped(table: Table, keys: Sequence[str], aggregates: dict[str, Aggregate], check: Check) -> Table:
    """One row for each group. Without keys there is one group, even if it is empty."""
    groups: dict[Row, list[int]] = {} if keys else {(): []}
    for n, key in enumerate(polled(table.project(keys).rows, check)):
        groups.setdefault(key, []).append(n)
    result = Table(keys, list(groups))
    for variable, aggregate in aggregates.items():
        result = result.with_column(variable, aggregate.values(table, list(groups.values())))
    return result
