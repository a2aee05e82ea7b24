"""Triple patterns, and the property paths that stand for some (§18.2.2.4).

The other paths are no part of a basic graph pattern, so the regime gives them no inferred facts to walk on.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NoReturn

from sequoia.errors import UnsupportedError
from sequoia.model import Variable
from sequoia.services.sparql.parsing import Node
from sequoia.services.sparql.patterns.expressions import Triple

_CLOSURE = "; rdfs:subClassOf, rdf:type and transitive properties already give their indirect values without it"
_ADVICE = {"*": _CLOSURE, "+": _CLOSURE, "|": "; use UNION", "?": "; use UNION or OPTIONAL", "!": "; use a FILTER"}


def triples_of(blocks: Iterable[list[Node]]) -> Iterator[tuple[Node, Node, Node]]:
    for block in blocks:
        yield from zip(block[::3], block[1::3], block[2::3], strict=True)


def steps(s: Node, path: Node, o: Node, new_variable: Callable[[], str]) -> list[Triple]:
    if isinstance(path, str | Variable):
        return [(s, path, o)]
    match path.name:
        case "PathAlternative" if len(path.part) == 1:
            return steps(s, path.part[0], o, new_variable)
        case "PathSequence":
            ends = [s, *[Variable(f"_:{new_variable()}") for _ in path.part[1:]], o]
            return [
                triple for n, part in enumerate(path.part) for triple in steps(ends[n], part, ends[n + 1], new_variable)
            ]
        case "PathEltOrInverse":
            return steps(o, path.part, s, new_variable)
        case "PathElt":
            return _refuse(path.mod) if path.mod else steps(s, path.part, o, new_variable)
    return _refuse({"PathAlternative": "|", "PathNegatedPropertySet": "!"}.get(path.name, "DISTINCT"))


def _refuse(symbol: str) -> NoReturn:
    advice = _ADVICE.get(symbol, "")
    raise UnsupportedError(f"a property path with {symbol} is outside the OWL 2 Direct Semantics regime{advice}")
