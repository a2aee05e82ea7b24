"""The longer messages on standard error: unsupported axioms, and statistics."""

from __future__ import annotations

import sys

from sequoia.syntax.functional.writer import render
from sequoia.syntax.labels import prefixes_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping, Sequence

    from sequoia.model import Ontology, Violation


def refusal(violations: Sequence[Violation], ontology: Ontology, lenient: bool) -> str:
    # A question's own axioms are never left out.
    lenient_helps = not lenient and set(ontology.axioms).issuperset([violation.axiom for violation in violations])
    advice = ["With --lenient, such axioms are left out and reasoning goes on."] if lenient_helps else []
    return "\n".join([f"cannot reason with {_count(violations)}:", *listing(violations, ontology), *advice])


def omission(violations: Sequence[Violation], ontology: Ontology) -> str:
    heading = f"left out {_count(violations)}, wholly or in part, so the answer may miss consequences:"
    return "\n".join([heading, *listing(violations, ontology)])


def _count(violations: Sequence[Violation]) -> str:
    count = len({violation.axiom for violation in violations})
    return "1 axiom" if count == 1 else f"{count} axioms"


def listing(violations: Sequence[Violation], ontology: Ontology) -> list[str]:
    prefixes = prefixes_of(ontology)
    lines = []
    for violation in violations:
        lines += [f"  {render(violation.axiom, prefixes)}", f"    reason: {violation.reason}"]
        lines += [f"    cause:  {render(cause, prefixes)}" for cause in violation.causes]
    return lines


def statistics_table(sections: Mapping[str, Mapping[str, float]]) -> str:
    if sys.platform == "win32":
        from psutil import Process

        peak = Process().memory_info().peak_wset / 2**20
    else:
        from resource import RUSAGE_SELF, getrusage

        # macOS counts bytes, and the others kibibytes.
        peak = getrusage(RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    sections = {**sections, "size": {**sections.get("size", {}), "peak memory (MiB)": peak}}
    width = max(len(name) for figures in sections.values() for name in figures)
    lines = ["statistics"]
    for section, figures in sections.items():
        decimals = 3 if section == "seconds" else 0
        lines += [section, *[f"  {name:{width}} {value:14,.{decimals}f}" for name, value in figures.items()]]
    return "\n".join(lines)
