"""All reasoners on all ontologies: finds what is still to do, has it done, and saves each result as it comes."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from sequoia.compare.answers import digest
from sequoia.compare.attempt import attempt
from sequoia.compare.cluster import attempts_on
from sequoia.compare.corpus import Case
from sequoia.compare.entrants import Entrant
from sequoia.compare.judging import judge, reference_answer
from sequoia.compare.preparation import Facts, document_of, facts_of
from sequoia.compare.records import SKIPPED, Result, Row, Settings
from sequoia.compare.store import Store
from sequoia.syntax.labels import printable


class _Job(NamedTuple):
    case: Case
    entrant: Entrant
    document: Path
    key: str


class Campaign:
    def __init__(
        self,
        cases: Sequence[Case],
        entrants: Sequence[Entrant],
        settings: Settings,
        output: Path,
        tell: Callable[[str], object],
    ) -> None:
        self.entrants = entrants
        self.settings = settings
        self._tell = tell
        self._store = Store(output / "saved")
        self._facts: dict[Case, Facts] = {}
        self._results: dict[Case, dict[str, Result]] = {case: {} for case in cases}

    def run(self, scheduler: str | None) -> None:
        if not scheduler:
            for entrant in self.entrants:
                entrant.locate(self._tell)
        with tempfile.TemporaryDirectory(prefix="sequoia-compare-") as scratch:
            jobs = list(self._open_jobs(self._prepare(Path(scratch))))
            self._tell(f"{len(jobs)} of {len(self._results) * len(self.entrants)} runs to do")
            if scheduler:
                work = [(job.entrant, job.document) for job in jobs]
                endings = attempts_on(scheduler, work, self.settings, self._tell)
            else:
                endings = ((n, *attempt(j.entrant, self.settings, j.document.read_bytes())) for n, j in enumerate(jobs))
            for count, (number, result, answer) in enumerate(endings, 1):
                case, entrant, _, key = jobs[number]
                self._store.save_result(key, self.settings, result, answer)
                self._results[case][entrant.name] = result
                ending = f"{entrant.name} {result.outcome}, {result.wall:.2f} s"
                self._tell(printable(f"[{count}/{len(jobs)}] {case.name}: {ending}"))

    def rows(self, with_reference: bool) -> list[Row]:
        rows = []
        for case, results in self._results.items():
            digests = [result.answer for result in results.values()]
            reference = reference_answer(case, self.settings.task, digests) if with_reference and results else None
            facts = self._facts.get(case, Facts())
            rows.append(Row(case.name, facts.group, facts.expressivity, *judge(results, reference, self._store.answer)))
        return rows

    def _prepare(self, scratch: Path) -> dict[Case, Path]:
        """Each document, in a file named by its digest. This uses all cores, so it ends before any timing starts."""

        def survey(document: Path) -> Facts:
            if not (facts := self._store.facts(document.name)) and (facts := facts_of(document)):
                self._store.save_facts(document.name, facts)
            return facts or Facts()

        self._tell(f"reading and profiling {len(self._results)} ontologies")
        documents, surveys = {}, {}
        pool = ThreadPoolExecutor(min(4, os.cpu_count() or 1))
        try:
            for case in self._results:
                data = document_of(case.path, self._tell)
                document = documents[case] = scratch / digest(data)
                if document not in surveys:
                    document.write_bytes(data)
                    surveys[document] = pool.submit(survey, document)
            self._facts = {case: surveys[document].result() for case, document in documents.items()}
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
        return documents

    def _open_jobs(self, documents: dict[Case, Path]) -> Iterator[_Job]:
        """Fills in the results that need no run, and yields the rest."""
        stamps = {entrant: entrant.stamp() for entrant in self.entrants}
        for case, document in documents.items():
            for entrant, stamp in stamps.items():
                key = digest(f"{case.name} {document.name} {stamp} {self.settings.task}")
                if entrant.profile and entrant.profile not in self._facts[case].profiles:
                    self._results[case][entrant.name] = Result(SKIPPED, detail=f"not in OWL 2 {entrant.profile}")
                elif saved := self._store.result(key, self.settings):
                    self._results[case][entrant.name] = saved
                else:
                    yield _Job(case, entrant, document, key)
