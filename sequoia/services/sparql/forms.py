"""SELECT, ASK and CONSTRUCT: from the text of a query to rdflib's result."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import rdflib
from rdflib.query import Result

from sequoia.model import AnonymousIndividual, Variable
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.sparql.algebra.groups import Compiler
from sequoia.services.sparql.algebra.paths import triples_of
from sequoia.services.sparql.parsing import Source
from sequoia.services.sparql.patterns.expressions import is_blank
from sequoia.services.sparql.tables import Table, polled
from sequoia.services.sparql.terms import to_rdflib
from sequoia.syntax.functional.writer import abbreviate


class Query:
    def __init__(self, known: Knowledge, text: str, prefixes: Mapping[str, str]) -> None:
        self._check = known.prover.monitor.check
        self._source = Source(text, prefixes, self._check)
        self._compiler = Compiler(known, self._source)
        _, self._solve = self._compiler.query(self._source.tree)

    def warnings(self) -> list[str]:
        names = [abbreviate(iri, self._source.prefixes) for iri in dict.fromkeys(self._compiler.unknown)]
        return [f"the ontology does not use {name} in the way that the query does" for name in names]

    def result(self) -> Result:
        table, nodes = self._solve(), _Nodes()
        result = Result(self._source.tree.name.removesuffix("Query").upper())
        if result.type == "ASK":
            result.askAnswer = bool(table.rows)
        elif result.type == "SELECT":
            result.vars = variables = list(map(rdflib.Variable, table.variables))
            result.bindings = [
                {variable: nodes[term] for variable, term in zip(variables, row, strict=True) if term is not None}
                for row in polled(table.rows, self._check)
            ]
        else:
            result.graph = graph = rdflib.Graph(bind_namespaces="none")
            for prefix, namespace in self._source.prefixes.items():
                graph.bind(prefix, namespace, override=False)
            for s, p, o in polled(self._triples(table), self._check):
                graph.add((nodes[s], nodes[p], nodes[o]))
        return result

    def _triples(self, table: Table) -> Iterator[list[Any]]:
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
                    yield [s, p, o]


class _Nodes(dict[Any, rdflib.term.Identifier]):
    """Each term is converted once. Blank nodes are numbered as they come."""

    _blank_nodes = 0

    def __missing__(self, term: Any) -> rdflib.term.Identifier:
        if isinstance(term, AnonymousIndividual):
            self._blank_nodes += 1
            self[term] = rdflib.BNode(f"b{self._blank_nodes}")
        else:
            self[term] = to_rdflib(term)
        return self[term]
