"""Joins the statements of a basic graph pattern: the most selective first, and tests only on what is left."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from sequoia.model import Axiom, Variable
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.patterns.expressions import Triple, is_blank
from sequoia.services.sparql.patterns.lookups import Lookup, lookup_for
from sequoia.services.sparql.patterns.statements import templates_of
from sequoia.services.sparql.patterns.templates import kinds_of
from sequoia.services.sparql.patterns.trials import Trials
from sequoia.services.sparql.patterns.vocabulary import unknown_names
from sequoia.services.sparql.tables import Check, Table, join, union


class _Statement:
    """It holds if one of its readings does."""

    def __init__(self, known: Knowledge, readings: Sequence[Axiom]) -> None:
        self.variables = list(kinds_of(readings[0]))
        self._solvers = [lookup_for(known, reading) or Trials(known, reading) for reading in readings]

    def cost(self, bound: Collection[str]) -> float:
        return sum(solver.cost(bound) for solver in self._solvers)

    def joined(self, table: Table, check: Check) -> Table:
        first, *others = self._solvers
        if not others and isinstance(first, Lookup) and (walked := first.walk(table)):
            return walked
        given = table.names_of(self.variables)
        found = union([solver.solutions(given) for solver in self._solvers])
        return join(table, found.distinct() if others else found, check)


class BasicPattern:
    """A blank node that is no expression is a variable that the solutions leave out.

    `unknown` has the IRIs that the ontology does not use in the way that the pattern does.
    """

    def __init__(self, known: Knowledge, triples: Sequence[Triple], prefixes: Mapping[str, str]) -> None:
        nodes = dict.fromkeys(node for triple in triples for node in triple)
        self.variables = [node.iri for node in nodes if isinstance(node, Variable) and not is_blank(node)]
        templates = templates_of(known, triples, prefixes)
        self.unknown = [name.iri for readings in templates for name in unknown_names(known, readings[0])]
        self._statements = [_Statement(known, readings) for readings in templates]
        self._check = known.prover.monitor.check

    def solutions(self, wanted: Table) -> Table:
        """Those that agree with no row of `wanted` may be left out."""
        table = wanted.names_of(self.variables)
        rest = list(self._statements)
        while rest and table.rows:
            statement = _next(rest, set(table.variables))
            rest.remove(statement)
            table = statement.joined(table, self._check)
        return table.project(self.variables).sorted()


def _next(statements: list[_Statement], bound: set[str]) -> _Statement:
    """One that shares no variable with the rows so far would multiply them, so it waits unless it has one solution."""
    if len(statements) == 1:
        return statements[0]

    def rank(statement: _Statement) -> tuple[bool, float]:
        cost = statement.cost(bound)
        return cost > 1 and bound.isdisjoint(statement.variables), cost

    return min(statements, key=rank)
