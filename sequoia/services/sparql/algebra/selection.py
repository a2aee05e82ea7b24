"""What follows the pattern: grouping, HAVING, VALUES, new columns, ORDER BY, DISTINCT and LIMIT (§18.2.4)."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sequoia.model import Variable
from sequoia.services.sparql.algebra.aggregates import Aggregate, grouped
from sequoia.services.sparql.algebra.expressions import Expression, Setting
from sequoia.services.sparql.algebra.operators import number, order
from sequoia.services.sparql.parsing import Node, unwrapped
from sequoia.services.sparql.tables import UNIT, Table, join, polled


class Selection:
    """`in_scope` has the variables of the pattern, and `variables` those of the result."""

    def __init__(self, query: Node, in_scope: Sequence[str], setting: Setting) -> None:
        self._setting = setting
        self._aggregates: dict[str, Aggregate] = {}
        self._keys: dict[str, Expression | None] = {}
        self._columns: dict[str, Expression] = {}
        self._values = inline_table(query.valuesClause, setting) if query.valuesClause is not None else UNIT
        for condition in query.groupby.condition if query.groupby else ():
            self._add_key(condition, in_scope)
        self._having = [self._expression(node) for node in query.having.condition] if query.having else []
        conditions = query.orderby.condition if query.orderby else ()
        self._order = [(self._expression(each.expr), each.order == "DESC") for each in conditions]
        self._is_distinct = query.modifier is not None
        bounds = query.limitoffset or {}
        self._start = int(number(bounds["offset"])) if "offset" in bounds else 0
        self._end = self._start + int(number(bounds["limit"])) if "limit" in bounds else None
        self.variables = self._projection(query, [*in_scope, *self._values.variables])

    def solutions(self, solve: Callable[[Table], Table]) -> Table:
        """`solve` gives the solutions of the pattern, of which only those that agree with its argument matter."""
        check = self._setting.check
        is_grouped = bool(self._keys or self._aggregates)
        table = solve(UNIT if is_grouped else self._values)
        if is_grouped:
            for variable, key in self._keys.items():
                table = table.with_column(variable, key.values(table)) if key else table
            table = grouped(table, list(self._keys), self._aggregates, check)
        for condition in self._having:
            table = table.where(condition.verdicts(table))
        table = table if self._values is UNIT else join(table, self._values, check)
        for variable, expression in self._columns.items():
            table = table.with_column(variable, expression.values(table))
        positions = list(range(len(table.rows)))
        for expression, descends in reversed(self._order):
            positions.sort(key=list(map(order, polled(expression.values(table), check))).__getitem__, reverse=descends)
        table = Table(table.variables, [table.rows[n] for n in positions]).project(self.variables)
        return Table(self.variables, (table.distinct() if self._is_distinct else table).rows[self._start : self._end])

    def _expression(self, node: Node) -> Expression:
        def aggregate(call: Node) -> str:
            variable = self._setting.hidden_variable()
            self._aggregates[variable] = Aggregate(call, self._setting)
            return variable

        return Expression(node, self._setting, aggregate)

    def _add_key(self, condition: Node, in_scope: Sequence[str]) -> None:
        name = None
        if not isinstance(condition, Variable) and condition.name == "GroupAs":
            condition, name = condition.expr, condition.var and condition.var.iri
        condition = unwrapped(condition)
        if isinstance(condition, Variable) and name in (None, condition.iri):
            self._keys[condition.iri] = None
        else:
            require_new(name, [*in_scope, *self._keys], self._setting)
            self._keys[name or self._setting.hidden_variable()] = Expression(condition, self._setting)

    def _projection(self, query: Node, in_scope: list[str]) -> list[str]:
        fail = self._setting.source.fail
        items = [
            ((item.var or item.evar).iri, item.evar and self._expression(item.expr)) for item in query.projection or ()
        ]
        is_grouped = bool(self._keys or self._aggregates)
        if is_grouped:
            in_scope = [*self._keys, *self._aggregates, *self._values.variables]
            if not items and "Select" in query.name:
                fail("SELECT * cannot be used with GROUP BY or an aggregate; list the variables")
        for variable, expression in items:
            for used in (expression.variables if expression else [variable]) if is_grouped else ():
                if used not in in_scope and used not in self._columns:
                    fail(f"?{used} is selected, but it is neither in GROUP BY nor inside an aggregate", f"?{used}")
            if expression:
                require_new(variable, [*in_scope, *self._columns], self._setting)
                self._columns[variable] = expression
        return list(dict.fromkeys([variable for variable, _ in items] or in_scope))


def require_new(variable: str | None, in_scope: Sequence[str], setting: Setting) -> None:
    if variable in in_scope:
        setting.source.fail(f"AS ?{variable} needs a new variable, but this one is already in use", f"?{variable}")


def inline_table(node: Node, setting: Setting) -> Table:
    """The table of VALUES."""
    variables = [variable.iri for variable in node.var or ()]
    rows = [row if type(row) is list else [row] for row in node.value or ()]
    if len(set(variables)) < len(variables) or any(len(row) != len(variables) for row in rows):
        setting.source.fail("each row of VALUES needs one value for each variable", "VALUES")
    return Table(variables, [tuple([None if term == "UNDEF" else term for term in row]) for row in rows])
