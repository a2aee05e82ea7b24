"""The files that a comparison leaves: one HTML page, a CSV, the cactus plot and every disputed axiom."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from sequoia.compare import summary
from sequoia.compare.cactus import cactus_svg
from sequoia.compare.preparation import GROUPS
from sequoia.compare.records import CORRECT, OUTCOMES, QUICK_SECONDS, SKIPPED, Result, Row, Settings
from sequoia.syntax.labels import printable

_EASY_SECONDS = 10
_SHOWN_AXIOMS = 50
_LEVELS = {"easy": f"under {_EASY_SECONDS} s", "medium": "within the limit", "hard": "not solved"}
_COLUMNS = "ontology group expressivity reasoner outcome wall_seconds reasoning_seconds peak_mib runs answer detail"
_HEAD = """<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Reasoner comparison</title>
<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 96rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.2rem } h3 { font-size: 1rem; margin: .4rem 0 } svg { max-width: 100%; height: auto }
pre, .scroll { overflow-x: auto } pre { background: #f6f6f6; padding: .6rem; font-size: 13px }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px; white-space: nowrap }
th, td { padding: .2rem .55rem; border-bottom: 1px solid #ddd; text-align: right }
.text, th[scope=row] { text-align: left } th[scope=row] { font-weight: 500 }
th[colspan], td[colspan] { text-align: center } small, .skipped { color: #666 } .best { font-weight: 700 }
.wrong, .crash { background: #fbd9d3 } .disputed, .timeout, .memory, .refused { background: #fdf0cf }
.groups { display: grid; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); gap: 1rem 2rem }
.bars { display: grid; grid-template-columns: auto 1fr; gap: .25rem .6rem }
.bar { display: flex; text-align: center } .key { padding: .1rem .5rem }
.easy { background: #8fd3bd } .medium { background: #f3cd74 } .hard { background: #b8442a; color: #fff }
</style>
<h1>Reasoner comparison</h1>"""


def write(
    rows: Sequence[Row], names: Sequence[str], settings: Settings, folder: Path, tell: Callable[[str], object]
) -> None:
    _write_csv(rows, names, folder / "results.csv")
    disputes = [
        f"{printable(line)}\n"
        for row in rows
        for each in row.disagreements
        for line in [f"# {row.name}: {summary.heading(each)}", *summary.axiom_lines(each, None)]
    ]
    (folder / "disagreements.txt").write_text("".join(disputes), encoding="utf-8")
    (folder / "cactus.svg").unlink(missing_ok=True)
    plot = "<p>Nothing was solved.</p>"
    if any(result.solved for row in rows for result in row.results.values()):
        try:
            plot = cactus_svg(rows, names)
            (folder / "cactus.svg").write_text(plot, encoding="utf-8")
        except ImportError:
            advice = "the cactus plot needs matplotlib: pip install matplotlib, and run this again"
            tell(advice)
            plot = f"<p>Missing; {escape(advice)}.</p>"
    (folder / "report.html").write_text("\n".join(_page(rows, names, settings, plot)), encoding="utf-8")
    tell(f"the report is {folder / 'report.html'}")


def _write_csv(rows: Sequence[Row], names: Sequence[str], path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(_COLUMNS.split())
        for row in rows:
            for name in names:
                if result := row.results.get(name):
                    cells = [row.name, row.group, row.expressivity, name, result.outcome, *_figures(result, 4)]
                    cells += [str(result.runs), result.answer, result.detail]
                    # A spreadsheet would take these for formulas.
                    writer.writerow([f"'{c}" if c.lstrip().startswith(tuple("=+-@")) else c for c in cells])


def _figures(result: Result, decimals: int) -> list[str]:
    times = ["" if time is None else f"{time:.{decimals}f}" for time in (result.wall, result.reasoning)]
    return [*times, "" if result.peak is None else f"{result.peak / 2**20:.0f}"]


def _page(rows: Sequence[Row], names: Sequence[str], settings: Settings, plot: str) -> Iterator[str]:
    yield _HEAD
    yield f"<p>{settings.task.capitalize()} of {len(rows)} ontologies. Each run is one process, with"
    yield f"{settings.seconds:g} s and {settings.memory / 2**20:,.0f} MiB."
    if settings.runs > 1:
        yield f"Figures under {QUICK_SECONDS:g} s are medians of {settings.runs} runs."
    yield "Solved means answered, and not found wrong.</p><h2>Outcomes</h2><div class=scroll><table>"
    yield "<tr><td>" + "".join(f"<th>{outcome}" for outcome in OUTCOMES)
    for name in names:
        counts = summary.outcome_counts(rows, name)
        yield f"<tr><th scope=row>{escape(name)}" + "".join(f"<td>{counts[each] or '·'}" for each in OUTCOMES)
    yield f"</table></div><h2>Times</h2>{plot}"
    for other in names[1:]:
        yield _preformatted(summary.ratio_lines(rows, names[0], other))
    yield "<h2>Difficulty by group</h2><p>"
    yield from [f"<span class='key {level}'>{level}: {meaning}</span>" for level, meaning in _LEVELS.items()]
    yield "</p><div class=groups>"
    for group in GROUPS:
        if members := [row for row in rows if row.group == group]:
            yield f"<div><h3>{group} ({len(members)})</h3><div class=bars>"
            yield from [f"<span>{escape(name)}</span><div class=bar>{_bar(members, name)}</div>" for name in names]
            yield "</div></div>"
    yield "</div><h2>Disagreements</h2>"
    yield from list(_disagreements(rows)) or ["<p>None.</p>"]
    yield from _table(rows, names)


def _preformatted(lines: Iterable[str]) -> str:
    return "<pre>" + "\n".join(escape(printable(line)) for line in lines) + "</pre>"


def _bar(rows: Sequence[Row], name: str) -> str:
    results = [result for row in rows if (result := row.results.get(name)) and result.outcome != SKIPPED]
    counts = Counter("hard" if not r.solved else "easy" if (r.wall or 0) < _EASY_SECONDS else "medium" for r in results)
    blocks = [
        f"<span class={level} style='flex:{n}' title='{level}: {n / len(results):.0%}'>{n}</span>"
        for level in _LEVELS
        if (n := counts[level])
    ]
    return "".join(blocks) or "<small>not run</small>"


def _disagreements(rows: Sequence[Row]) -> Iterator[str]:
    for row in rows:
        for each in row.disagreements:
            yield f"<details><summary><b>{escape(row.name)}</b>: {escape(summary.heading(each))}</summary>"
            yield _preformatted(summary.axiom_lines(each, _SHOWN_AXIOMS))
            if max(len(each.missing), len(each.extra)) > _SHOWN_AXIOMS:
                yield "<p>The rest are in disagreements.txt.</p>"
            yield "</details>"


def _table(rows: Sequence[Row], names: Sequence[str]) -> Iterator[str]:
    yield "<h2>By ontology</h2><p>Seconds for the whole process and for reasoning, and peak MiB."
    yield "The best wall time is bold. Point at a failure for its message.</p><div class=scroll><table>"
    yield "<tr><th rowspan=2 class=text>Ontology<th rowspan=2 class=text>Group"
    yield "".join(f"<th colspan=3>{escape(name)}" for name in names)
    yield "<tr>" + "<th>wall<th>reason<th>MiB" * len(names)
    for row in rows:
        yield f"<tr><th scope=row>{escape(row.name)}<td class=text>{row.group}"
        yield f"<small>{escape(row.expressivity)}</small>"
        best = min((result.wall or 0 for result in row.results.values() if result.solved), default=None)
        yield from [_cells(row.results.get(name), best) for name in names]
    yield "</table></div></html>"


def _cells(result: Result | None, best: float | None) -> str:
    if result is None:
        return "<td colspan=3 class=skipped>not run"
    if not result.solved:
        return f'<td colspan=3 class={result.outcome} title="{escape(result.detail)}">{result.outcome}'
    wall, *rest = _figures(result, 3)
    note = "" if result.outcome == CORRECT else f"<small>{result.outcome}</small> "
    style = result.outcome + (" best" if result.wall == best else "")
    return f'<td class="{style}" title="{escape(result.detail)}">{note}{wall}' + "".join(f"<td>{x}" for x in rest)
