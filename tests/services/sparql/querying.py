"""Answers to queries as short strings."""

import rdflib


def shown(term):
    if term is None:
        return "-"
    if isinstance(term, rdflib.Literal):
        return f"{term}@{term.language}" if term.language else str(term)
    return "_" if isinstance(term, rdflib.BNode) else term.rpartition("#")[2]


def rows(asked, query):
    """The rows in their order, as in `a 1, b -`. A bare pattern is taken for SELECT *."""
    result = asked.sparql(query if query.startswith(("SELECT", "PREFIX", "BASE")) else f"SELECT * {{ {query} }}")
    return ", ".join(" ".join(shown(row.get(variable)) for variable in result.vars) for row in result.bindings)
