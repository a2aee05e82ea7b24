"""What a variable can stand for: an IRI, which is a plain string, a literal or an anonymous individual."""

from __future__ import annotations

from collections.abc import Hashable
from functools import lru_cache

import rdflib

from sequoia.datatypes import DatatypeError, value_of
from sequoia.errors import UnsupportedError
from sequoia.model import AnonymousIndividual, Datatype, Literal
from sequoia.model.vocabulary import PLAIN_LITERAL, STRING
from sequoia.syntax.literals import make_literal

Term = str | Literal | AnonymousIndividual


def meaning(term: Term | None) -> Hashable:
    """Equal for two literals with one value, such as 1 and 01. A malformed literal has only itself."""
    if type(term) is not Literal:
        return term
    try:
        return (value_of(term),)
    except DatatypeError:
        return term


def spelling(term: Term | None) -> tuple[str, ...]:
    """Puts all terms in one order, so that an answer is the same in every run."""
    if isinstance(term, Literal):
        return "3", term.lexical_form, term.datatype.iri, term.language
    return ("0",) if term is None else ("2", term) if isinstance(term, str) else ("1", term.node_id)


@lru_cache(4096)
def to_rdflib(term: Term) -> rdflib.term.Identifier:
    if isinstance(term, str):
        return rdflib.URIRef(term)
    if isinstance(term, AnonymousIndividual):
        return rdflib.BNode(term.node_id)
    if term.datatype == STRING or (term.datatype == PLAIN_LITERAL and term.language):
        try:
            return rdflib.Literal(term.lexical_form, lang=term.language or None)
        except ValueError:
            raise UnsupportedError(f"RDF cannot hold the language tag {term.language!r}") from None
    return rdflib.Literal(term.lexical_form, datatype=term.datatype.iri, normalize=False)


def from_rdflib(node: rdflib.term.Node) -> Term:
    if isinstance(node, rdflib.Literal):
        return make_literal(str(node), Datatype(str(node.datatype)) if node.datatype else STRING, node.language or "")
    return AnonymousIndividual(str(node)) if isinstance(node, rdflib.BNode) else str(node)
