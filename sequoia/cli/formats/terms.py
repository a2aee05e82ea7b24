"""An IRI, which is a plain string, a literal or an anonymous individual, as SPARQL's result formats write it."""

from __future__ import annotations

import re
from typing import Any

from sequoia.model import AnonymousIndividual, Literal
from sequoia.model.vocabulary import STRING

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})
_NOT_IN_IRI = re.compile(r'[\0- <>"{}|^`\\]')


def as_plain(term: Any) -> str:
    if isinstance(term, AnonymousIndividual):
        return f"_:{term.node_id}"
    return term.lexical_form if isinstance(term, Literal) else str(term)


def as_turtle(term: Any) -> str:
    if isinstance(term, str):
        return "<" + _NOT_IN_IRI.sub(lambda match: f"\\u{ord(match[0]):04X}", term) + ">"
    if not isinstance(term, Literal):
        return as_plain(term)
    quoted = f'"{term.lexical_form.translate(_ESCAPES)}"'
    if term.language:
        return f"{quoted}@{term.language}"
    return quoted if term.datatype == STRING else f"{quoted}^^{as_turtle(term.datatype.iri)}"


def as_json(term: Any) -> dict[str, str]:
    if not isinstance(term, Literal):
        return {"type": "uri", "value": term} if isinstance(term, str) else {"type": "bnode", "value": term.node_id}
    described = {"type": "literal", "value": term.lexical_form}
    if term.language:
        return described | {"xml:lang": term.language}
    return described if term.datatype == STRING else described | {"datatype": term.datatype.iri}
