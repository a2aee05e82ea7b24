"""The figures of a comparison, and the text that the command prints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import geometric_mean
from textwrap import wrap

from sequoia.compare.records import CRASH, OUTCOMES, REFUSED, SKIPPED, WRONG, Disagreement, Row
from sequoia.syntax.labels import printable

MEASURES = {"wall": "wall time", "reasoning": "reasoning time", "peak": "peak memory"}
# Reasoners report whole milliseconds, and a ratio needs more than none.
_FLOOR = 0.001
_WORST, _AXIOMS = 5, 3


def ratios(rows: Sequence[Row], base: str, other: str, measure: str) -> list[tuple[float, str]]:
    """The base's figure over the other's for each ontology that both solved, the highest first."""
    found = []
    for row in rows:
        pair = [row.results.get(name) for name in (base, other)]
        ours, theirs = [getattr(result, measure) if result and result.solved else None for result in pair]
        if ours is not None and theirs is not None:
            found.append((max(ours, _FLOOR) / max(theirs, _FLOOR), row.name))
    return sorted(found, reverse=True)


def outcome_counts(rows: Sequence[Row], name: str) -> Counter[str]:
    return Counter(row.results[name].outcome for row in rows if name in row.results)


def heading(disagreement: Disagreement) -> str:
    sizes = f"{len(disagreement.missing):,} missing, {len(disagreement.extra):,} extra"
    return f"{', '.join(disagreement.parties)} against {', '.join(disagreement.others)}: {sizes}"


def axiom_lines(disagreement: Disagreement, most: int | None) -> list[str]:
    sides = (("missing", disagreement.missing), ("extra", disagreement.extra))
    return [f"{side:8}{axiom}" for side, axioms in sides for axiom in axioms[:most]]


def lines(rows: Sequence[Row], names: Sequence[str]) -> list[str]:
    width = max(map(len, names)) + 2
    found = []
    for name in names:
        counts = outcome_counts(rows, name)
        found.append(f"{name:{width}}" + ", ".join(f"{counts[each]} {each}" for each in OUTCOMES if counts[each]))
    for other in names[1:]:
        found += ["", *ratio_lines(rows, names[0], other)]
    if problems := list(_problems(rows)):
        found += ["", *problems]
    return [printable(line) for line in found]


def ratio_lines(rows: Sequence[Row], base: str, other: str) -> Iterator[str]:
    yield f"{base} / {other}, where both solved it (below 1, {base} is ahead)"
    for measure, title in MEASURES.items():
        if found := ratios(rows, base, other, measure):
            yield f"  {title}: geometric mean {geometric_mean(ratio for ratio, _ in found):.3g} over {len(found)}"
            listed = [f"{name} {ratio:.3g}" for ratio, name in found]
            yield from _listing("    worst", listed[:_WORST])
            if measure != "peak" and (behind := sum(ratio > 1 for ratio, _ in found)):
                yield from _listing(f"    {other} is faster on {behind}", listed[:behind])
    for winner, loser in ((other, base), (base, other)):
        pairs = [(row.name, row.results.get(winner), row.results.get(loser)) for row in rows]
        alone = [name for name, a, b in pairs if a and b and a.solved and not b.solved and b.outcome != SKIPPED]
        if alone:
            yield from _listing(f"  only {winner} solved {len(alone)}", alone)


def _listing(title: str, items: Sequence[str]) -> list[str]:
    text = f"{title}: {', '.join(items)}"
    return wrap(text, 116, subsequent_indent=" " * 6, break_long_words=False, break_on_hyphens=False)


def _problems(rows: Sequence[Row]) -> Iterator[str]:
    for row in rows:
        for name, result in row.results.items():
            if result.outcome in (CRASH, REFUSED, WRONG) and result.detail:
                yield f"{row.name}: {name} {result.outcome}: {result.detail[:160]}"
        for disagreement in row.disagreements:
            yield f"{row.name}: {heading(disagreement)}"
            yield from [f"  {line}" for line in axiom_lines(disagreement, _AXIOMS)]
