"""The axioms on which two answers in the normal form differ."""

from __future__ import annotations

from sequoia.compare.answers import INCONSISTENT, NOTHING, THING, Claims, lines_of
from sequoia.compare.graphs import reach

_AXIOMS = {"<": "SubClassOf(<{0}> <{1}>)", "=": "EquivalentClasses(<{0}> <{1}>)", "a": "ClassAssertion(<{1}> <{0}>)"}


def differences(answer: str, standard: str) -> tuple[list[str], list[str]]:
    """The axioms of `standard` that do not follow from `answer`, and the other way round."""
    if INCONSISTENT in (answer, standard):
        clash = ["SubClassOf(owl:Thing owl:Nothing)"]
        return ([], clash) if answer == INCONSISTENT else (clash, [])
    sides = [(sorted(set(lines_of(a)).difference(lines_of(b))), b) for a, b in ((standard, answer), (answer, standard))]
    missing, extra = [_not_following(lines, Claims.from_tsv(other)) for lines, other in sides]
    if not missing and not extra:
        # They mean the same, but one is not in the normal form that it should have.
        missing, extra = [lines for lines, _ in sides]
    return [_axiom(line) for line in missing], [_axiom(line) for line in extra]


def _not_following(lines: list[str], claims: Claims) -> list[str]:
    def follows(lower: str, upper: str) -> bool:
        if lower not in claims.above and lower not in (THING, NOTHING):
            return False
        return not reach([lower, THING], claims.above).isdisjoint([upper, NOTHING])

    def holds(kind: str, first: str, second: str) -> bool:
        return kind != "a" and follows(first, second) and (kind == "<" or follows(second, first))

    return [line for line in lines if not holds(*line.split("\t"))]


def _axiom(line: str) -> str:
    kind, *names = line.split("\t")
    return _AXIOMS[kind].format(*names)
