"""SELECT, ASK and CONSTRUCT: from the text of a query to its answer."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain

import rdflib
from rdflib.query import Result

from sequoia.model import AnonymousIndividual, Variable
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.algebra.groups import Compiler
from sequoia.services.sparql.algebra.paths import triples_of
from sequoia.services.sparql.parsing import Source
from sequoia.services.sparql.patterns.expressions import is_blank
from sequoia.services.sparql.tables import Check, Row, Table, polled
from sequoia.services.sparql.terms import to_rdflib
from sequoia.syntax.functional.writer import abbreviate


class Solutions:
    """An answer in our own terms, which a front end writes much faster than rdflib's.

    `form` is SELECT, ASK or CONSTRUCT. The rows of CONSTRUCT are its triples.
    """

    def __init__(self, form: str, table: Table, prefixes: Mapping[str, str], warnings: list[str]) -> None:
        self.form = form
        self.variables, self.rows = table.variables, table.rows
        self.prefixes = prefixes
        self.warnings = warnings

    def for_rdflib(self, check: Check) -> Result:
        result, node = Result(self.form), cache(to_rdflib)
        if self.form == "ASK":
            result.askAnswer = bool(self.rows)
        elif self.form == "SELECT":
            result.vars = variables = list(map(rdflib.Variable, self.variables))
            result.bindings = [
                {variable: node(term) for variable, term in zip(variables, row, strict=True) if term is not None}
                for row in polled(self.rows, check)
            ]
        else:
            result.graph = graph = rdflib.Graph(bind_namespaces="none")
            for prefix, namespace in self.prefixes.items():
                if " " not in prefix:
                    graph.bind(prefix, namespace, override=False)
            for s, p, o in polled(self.rows, check):
                graph.add((node(s), node(p), node(o)))
        return result


class Query:
    def __init__(self, known: Knowledge, text: str, prefixes: Mapping[str, str]) -> None:
        self._check = known.prover.monitor.check
        self._source = Source(text, prefixes, self._check)
        self._compiler = Compiler(known, self._source)
        _, self._solve = self._compiler.query(self._source.tree)

    def solutions(self) -> Solutions:
        table, form = self._solve(), self._source.tree.name.removesuffix("Query").upper()
        if form == "CONSTRUCT":
            triples = list(dict.fromkeys(polled(self._triples(table), self._check)))
            table = Table(("subject", "predicate", "object"), triples)
        prefixes = self._source.prefixes
        names = [abbreviate(iri, prefixes) for iri in dict.fromkeys(self._compiler.unknown)]
        warnings = [f"the ontology does not use {name} in the way that the query does" for name in names]
        return Solutions(form, _with_numbered_blanks(table), prefixes, warnings)

    def _triples(self, table: Table) -> Iterator[Row]:
        query = self._source.tree
        is_short = query.where is not None and query.where.name.startswith("Fake")
        template = list(triples_of(query.where.part[0].triples if is_short else query.template or ()))
        blank_nodes = {node.iri for triple in template for node in triple if is_blank(node)}
        for n, row in enumerate(table.rows):
            terms = dict(zip(table.variables, row, strict=True))
            terms |= {name: AnonymousIndividual(f"#{n}{name}") for name in blank_nodes}
            for triple in template:
                s, p, o = [terms.get(node.iri) if isinstance(node, Variable) else node for node in triple]
                if isinstance(s, str | AnonymousIndividual) and isinstance(p, str) and o is not None:
                    yield s, p, o


def _with_numbered_blanks(table: Table) -> Table:
    """Their names in the document need not be valid in a result."""
    if AnonymousIndividual not in set(map(type, chain.from_iterable(table.rows))):
        return table
    blanks = dict.fromkeys(term for row in table.rows for term in row if type(term) is AnonymousIndividual)
    names = {term: AnonymousIndividual(f"b{n}") for n, term in enumerate(blanks, 1)}
    return Table(table.variables, [tuple(map(names.get, row, row)) for row in table.rows])
