"""SPARQL 1.1 under the OWL 2 Direct Semantics entailment regime.

`parsing` reads a query with rdflib's grammar, `patterns` answers its basic graph patterns, and `algebra` does the rest.
"""

from __future__ import annotations

from sequoia.errors import InconsistentOntologyError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from rdflib.query import Result

    from sequoia.services.lifecycle.knowledge import Knowledge
    from sequoia.services.sparql.forms import Solutions


def require_rdflib() -> None:
    try:
        import rdflib  # noqa: F401
    except ImportError as error:
        raise ImportError("SPARQL needs rdflib: pip install 'sequoia-reasoner[sparql]'", name="rdflib") from error


def solutions(known: Knowledge, text: str, prefixes: Mapping[str, str]) -> Solutions:
    from sequoia.services.sparql.forms import Query

    query = Query(known, text, prefixes)
    if not known.prover.is_consistent():
        advice = "explain(SubClassOf(THING, NOTHING)) shows why"
        raise InconsistentOntologyError(f"the ontology is inconsistent, so everything would be an answer; {advice}")
    return query.solutions()


def result(known: Knowledge, text: str, prefixes: Mapping[str, str]) -> tuple[Result, list[str]]:
    """The answer as rdflib has it, and warnings about the query."""
    found = solutions(known, text, prefixes)
    return found.for_rdflib(known.prover.monitor.check), found.warnings
