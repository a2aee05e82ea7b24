"""Decides which answers are right: by the reference if there is one, and otherwise by the largest party."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from sequoia.compare.answers import CONSISTENT, INCONSISTENT, Claims, digest
from sequoia.compare.corpus import Case
from sequoia.compare.differences import differences
from sequoia.compare.records import (
    ANSWERED,
    CLASSIFICATION,
    CONSISTENCY,
    CORRECT,
    DISPUTED,
    REALISATION,
    UNCHECKED,
    WRONG,
    Disagreement,
    Result,
    SetupError,
)
from sequoia.syntax.decoding import decode


def reference_answer(case: Case, task: str, normal: Collection[str]) -> str | None:
    """`normal` holds digests of answers in the normal form: a reference that has one of them needs no more work."""
    paths = [case.reference(kind) for kind in (["classes", "types"] if task == REALISATION else ["classes"])]
    try:
        texts = [decode(path.read_bytes(), str(path)).decode().replace("\r\n", "\n") for path in paths if path]
        if INCONSISTENT in texts:
            return INCONSISTENT
        if len(texts) < len(paths):
            return None
        if task == CONSISTENCY:
            return CONSISTENT
        if task == CLASSIFICATION and digest(texts[0]) in normal:
            return texts[0]
        return Claims.from_tsv("\n".join(texts)).normal_form(task)
    except ValueError as error:
        raise SetupError(f"the reference answer for {case.path}: {error}") from error


def judge(
    results: Mapping[str, Result], reference: str | None, text_of: Callable[[str], str]
) -> tuple[dict[str, Result], list[Disagreement]]:
    """The results with a verdict for each answer. `text_of` gives the answer that has a digest."""
    parties: defaultdict[str, list[str]] = defaultdict(list)
    if reference is not None:
        parties[digest(reference)].append("reference")
    for name, result in results.items():
        if result.outcome == ANSWERED:
            parties[result.answer].append(name)
    if not parties:
        return dict(results), []
    most = max(map(len, parties.values()))
    leading = [digest(reference)] if reference is not None else [a for a in parties if len(parties[a]) == most]
    best = DISPUTED if len(leading) > 1 else CORRECT if most > 1 else UNCHECKED
    judged = {
        name: replace(result, outcome=best if result.answer in leading else WRONG)
        for name, result in results.items()
        if result.outcome == ANSWERED
    }
    disagreements = []
    for answer, names in parties.items():
        if answer != leading[0]:
            standard = text_of(leading[0]) if reference is None else reference
            disagreements.append(Disagreement(names, parties[leading[0]], *differences(text_of(answer), standard)))
    return {**results, **judged}, disagreements
