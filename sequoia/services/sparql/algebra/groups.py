"""Group graph patterns (§18.2.2, §18.5). Each part is solved once, for all the rows so far.

A part is given two tables. Its solutions extend the rows of `seed`, which under EXISTS hold the terms that its
variables stand for, and elsewhere are the one empty row. Solutions that agree with no row of `wanted` may be left out.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import compress

from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.algebra.expressions import Expression, Setting, Test
from sequoia.services.sparql.algebra.paths import steps, triples_of
from sequoia.services.sparql.algebra.selection import Selection, inline_table, require_new
from sequoia.services.sparql.parsing import Node, Source, variables_in
from sequoia.services.sparql.patterns.expressions import is_blank
from sequoia.services.sparql.patterns.joining import BasicPattern
from sequoia.services.sparql.tables import UNIT, Row, Table, join, minus, polled, union

# From the rows so far, `seed` and `wanted` to the rows after a part.
Step = Callable[[Table, Table, Table], Table]


class Group:
    """`variables` are those in scope, and `mentioned` all that occur."""

    def __init__(self, mentioned: set[str]) -> None:
        self.mentioned = mentioned
        self.variables: list[str] = []
        self.steps: list[Step] = []
        self.filters: list[Expression] = []

    def unfiltered(self, seed: Table, wanted: Table) -> Table:
        used = [variable for variable in seed.variables if variable in self.mentioned]
        table = seed = seed.project(used).distinct() if used else UNIT
        for step in self.steps:
            table = step(table, seed, wanted) if table.rows else table
        return table

    def filtered(self, table: Table) -> Table:
        for condition in self.filters:
            table = table.where(condition.verdicts(table))
        return table

    def solutions(self, seed: Table, wanted: Table) -> Table:
        return self.filtered(self.unfiltered(seed, wanted))


class Compiler:
    """All that is wrong with a query is found here, before any reasoning. `unknown` collects its strange names."""

    def __init__(self, known: Knowledge, source: Source) -> None:
        self.unknown: list[str] = []
        self._known = known
        self._check = known.prover.monitor.check
        self._setting = Setting(source, self._check, self._exists)
        self._blank_nodes: set[object] = set()

    def query(self, node: Node) -> tuple[list[str], Callable[[], Table]]:
        """The variables of a query or a subquery, and the function that gives its rows."""
        group = self._group(node.where)
        selection = Selection(node, group.variables, self._setting)
        return selection.variables, partial(selection.solutions, partial(group.solutions, UNIT))

    def _group(self, node: Node) -> Group:
        group = Group(variables_in(node))
        if node is not None and node.name == "SubSelect":
            group.variables, solve = self.query(node)
            group.steps.append(lambda table, *_: join(table, solve(), self._check))
            return group
        blocks: list[list[Node]] = []
        for part in [*((node and node.part) or ()), None]:
            if part is not None and part.name == "TriplesBlock":
                blocks += part.triples
            elif part is not None and part.name == "Filter":
                group.filters.append(Expression(part.expr, self._setting))
            else:
                if blocks:
                    group.steps.append(self._basic(blocks, group))
                    blocks = []
                if part is not None:
                    group.steps.append(self._step(part, group))
        return group

    def _basic(self, blocks: list[list[Node]], group: Group) -> Step:
        triples = [step for triple in triples_of(blocks) for step in steps(*triple, self._setting.hidden_variable)]
        blank_nodes = {node for triple in triples for node in triple if is_blank(node)}
        if not self._blank_nodes.isdisjoint(blank_nodes):
            self._setting.source.fail("one blank node is used in two basic graph patterns; use a variable")
        self._blank_nodes |= blank_nodes
        pattern = BasicPattern(self._known, triples, self._setting.source.prefixes)
        self.unknown += pattern.unknown
        group.variables += pattern.variables

        def step(table: Table, seed: Table, wanted: Table) -> Table:
            return join(table, pattern.solutions(wanted if table is UNIT else table), self._check)

        return step

    def _step(self, part: Node, group: Group) -> Step:
        match part.name:
            case "Bind":
                require_new(part.var.iri, group.variables, self._setting)
                group.variables.append(part.var.iri)
                return partial(self._extend, part.var.iri, Expression(part.expr, self._setting))
            case "InlineData":
                values = inline_table(part, self._setting)
                group.variables += values.variables
                return lambda table, *_: join(table, values, self._check)
            case "MinusGraphPattern":
                return partial(self._minus, self._group(part.graph))
            case "OptionalGraphPattern":
                optional = self._group(part.graph)
                group.variables += optional.variables
                return partial(self._left_join, optional)
        branches = [self._group(node) for node in part.graph]
        group.variables += [variable for branch in branches for variable in branch.variables]
        return partial(self._union, branches)

    def _extend(self, variable: str, expression: Expression, table: Table, *_: Table) -> Table:
        values = expression.values(table)
        if variable not in table.variables:
            return table.with_column(variable, values)
        # Under EXISTS the row that is tested may have bound it already.
        old = table.column(variable)
        others = table.project([other for other in table.variables if other != variable])
        merged = others.with_column(variable, [b if a is None else a for a, b in zip(old, values, strict=True)])
        return merged.where(a is None or b is None or a == b for a, b in zip(old, values, strict=True))

    def _union(self, branches: Sequence[Group], table: Table, seed: Table, wanted: Table) -> Table:
        tables = [branch.solutions(seed, wanted if table is UNIT else table) for branch in branches]
        return join(table, union(tables), self._check)

    def _minus(self, group: Group, table: Table, seed: Table, _: Table) -> Table:
        return minus(table, group.solutions(seed, table), seed.variables, self._check)

    def _left_join(self, group: Group, table: Table, seed: Table, _: Table) -> Table:
        number = self._setting.hidden_variable()
        numbered = table.with_column(number, range(len(table.rows)))
        matched = group.filtered(join(numbered, group.unfiltered(seed, table), self._check))
        found = set(matched.column(number))
        both = union([matched, numbered.where(n not in found for n in range(len(table.rows)))])
        position = both.variables.index(number)
        both.rows.sort(key=lambda row: row[position])
        return both.project([variable for variable in both.variables if variable != number])

    def _exists(self, node: Node) -> Test:
        group = self._group(node)

        def test(table: Table) -> list[bool]:
            cases = table.project([variable for variable in table.variables if variable in group.mentioned])
            # Only a bound variable stands for a constant, so each choice of those has a seed of its own.
            by_shape: dict[tuple[str, ...], list[Row]] = {}
            for row in polled(dict.fromkeys(cases.rows), self._check):
                by_shape.setdefault(tuple(compress(cases.variables, [term is not None for term in row])), []).append(
                    row
                )
            passed: set[Row] = set()
            for bound, rows in by_shape.items():
                seed = Table(cases.variables, rows).project(bound)
                passed.update(group.solutions(seed, seed).project(bound).project(cases.variables).rows)
            return [row in passed for row in cases.rows]

        return test
