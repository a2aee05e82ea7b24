"""Multisets of solutions, and hash joins between them. Literals with one value join."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from itertools import chain, islice
from operator import itemgetter
from typing import Any, TypeVar

from sequoia.model import Literal
from sequoia.services.sparql.terms import meaning, spelling

# A term for each variable, or None where that is unbound.
Row = tuple[Any, ...]
Check = Callable[[], object]
Item = TypeVar("Item")

_BETWEEN_CHECKS = 1024


class Table:
    def __init__(self, variables: Iterable[str], rows: list[Row]) -> None:
        self.variables = tuple(variables)
        self.rows = rows

    def column(self, variable: str) -> list[Any]:
        if variable not in self.variables:
            return [None] * len(self.rows)
        return list(map(itemgetter(self.variables.index(variable)), self.rows))

    def project(self, variables: Iterable[str]) -> Table:
        wanted = tuple(variables)
        if wanted == self.variables:
            return self
        return Table(wanted, _zipped([self.column(variable) for variable in wanted], len(self.rows)))

    def distinct(self) -> Table:
        return Table(self.variables, list(dict.fromkeys(self.rows)))

    def with_column(self, variable: str, terms: Iterable[Any]) -> Table:
        return Table((*self.variables, variable), [(*row, term) for row, term in zip(self.rows, terms, strict=True)])

    def where(self, verdicts: Iterable[object]) -> Table:
        return Table(self.variables, [row for row, holds in zip(self.rows, verdicts, strict=True) if holds])

    def sorted(self) -> Table:
        """Rows of IRIs alone are sorted much faster, to the same order."""
        try:
            return Table(self.variables, sorted(self.rows, key="\0".join))
        except TypeError:
            return Table(self.variables, sorted(self.rows, key=lambda row: tuple(map(spelling, row))))

    def names_of(self, variables: Iterable[str]) -> Table:
        """The distinct rows for those of the variables that are always bound, and never to a literal."""
        plain = [
            variable
            for variable in variables
            if variable in self.variables and {Literal, type(None)}.isdisjoint(map(type, self.column(variable)))
        ]
        return self.project(plain).distinct()


# The one solution that binds nothing.
UNIT = Table((), [()])


def polled(items: Iterable[Item], check: Check) -> Iterator[Item]:
    rest = iter(items)

    def batch() -> list[Item]:
        check()
        return list(islice(rest, _BETWEEN_CHECKS))

    return chain.from_iterable(iter(batch, []))


def join(left: Table, right: Table, check: Check) -> Table:
    """The rows come in the order of the left table."""
    if left.rows == UNIT.rows:
        return right
    shared = [variable for variable in left.variables if variable in right.variables]
    added = [variable for variable in right.variables if variable not in shared]
    # Where the left row leaves a shared variable unbound, it takes the term of the right.
    gaps = [variable for variable in shared if None in left.column(variable)]
    tails = right.project([*added, *gaps]).rows
    found = _partners(left, right, shared, tails, check)
    pairs = (row + tail for row, partners in zip(left.rows, found, strict=True) for tail in partners)
    rows = list(polled(pairs, check))
    variables = (*left.variables, *added)
    if gaps:
        sources = {variables.index(variable): len(variables) + n for n, variable in enumerate(gaps)}
        places = [(n, sources.get(n, n)) for n in range(len(variables))]
        rows = [tuple([row[other if row[n] is None else n] for n, other in places]) for row in polled(rows, check)]
    return Table(variables, rows)


def minus(left: Table, right: Table, constants: Collection[str], check: Check) -> Table:
    """Drops the left rows that agree with a right row, and have a variable in common with it besides `constants`."""
    shared = [variable for variable in left.variables if variable in right.variables]
    own = [variable for variable in shared if variable not in constants]
    if not own:
        return left
    right = right.project(shared).distinct()
    found = _partners(left, right, shared, right.project(own).rows, check)
    return left.where(
        not any(a is not None and b is not None for tail in partners for a, b in zip(row, tail, strict=True))
        for row, partners in zip(left.project(own).rows, found, strict=True)
    )


def union(tables: Sequence[Table]) -> Table:
    if len(tables) == 1:
        return tables[0]
    variables = tuple(dict.fromkeys(variable for table in tables for variable in table.variables))
    return Table(variables, [row for table in tables for row in table.project(variables).rows])


def _partners(left: Table, right: Table, shared: Sequence[str], tails: list[Row], check: Check) -> Iterator[list[Row]]:
    """For each left row, the tails of the right rows that agree with it wherever both are bound."""
    (wanted, left_has_gaps), (offered, right_has_gaps) = _keys(left, shared, check), _keys(right, shared, check)
    if not (left_has_gaps or right_has_gaps):
        index, none = _index(zip(offered, tails, strict=True), check), list[Row]()
        for key in polled(wanted, check):
            yield index.get(key, none)
        return
    by_shape = _index(((_bound(key), (key, tail)) for key, tail in zip(offered, tails, strict=True)), check)
    indexes: dict[tuple[Row, Row], dict[Hashable, list[Row]]] = {}
    for key in polled(wanted, check):
        partners: list[Row] = []
        for shape, members in by_shape.items():
            both = tuple([n for n in shape if key[n] is not None])
            if (shape, both) not in indexes:
                indexes[shape, both] = _index(((tuple([k[n] for n in both]), tail) for k, tail in members), check)
            partners += indexes[shape, both].get(tuple([key[n] for n in both]), ())
        yield partners


def _keys(table: Table, variables: Sequence[str], check: Check) -> tuple[list[Row], bool]:
    columns, has_gaps = [], False
    for variable in variables:
        column = table.column(variable)
        kinds = set(map(type, column))
        has_gaps |= type(None) in kinds
        columns.append(list(map(meaning, polled(column, check))) if Literal in kinds else column)
    return _zipped(columns, len(table.rows)), has_gaps


def _index(pairs: Iterable[tuple[Any, Row]], check: Check) -> dict[Any, list[Row]]:
    index: dict[Any, list[Row]] = {}
    for key, row in polled(pairs, check):
        index.setdefault(key, []).append(row)
    return index


def _bound(key: Row) -> Row:
    return tuple([n for n, term in enumerate(key) if term is not None])


def _zipped(columns: Sequence[list[Any]], length: int) -> list[Row]:
    return list(zip(*columns, strict=True)) if columns else [()] * length
