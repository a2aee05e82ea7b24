"""Checks the answers to one case against each other and against the oracle."""

import traceback
from functools import partial
from typing import NamedTuple
from unittest.mock import patch

from sequoia.errors import TimeLimitError
from sequoia.model import DLSafeRule, NamedIndividual, Ontology
from sequoia.reasoner import Reasoner
from sequoia.services.lifecycle import engines
from sequoia.syntax.functional.writer import render

from . import peer
from .answers import claims
from .case import PREFIXES, Case, signature
from .encoding import ShortSightedEncoding
from .generator import INDIVIDUALS
from .oracle import Oracle
from .population_oracle import PopulationOracle
from .variants import Variant, disguise

UNSOUND = "unsound"
DISAGREEMENT = "disagreement"
ERROR = "error"
CRASH = "crash"
UNCONFIRMED = "unconfirmed"
SKIPPED = "skipped"
DISPUTED = "disputed"
PEER_WRONG = "peer-wrong"
PEER_SILENT = "peer-silent"
PEER_CONFIRMED = "peer-confirmed"
FAILURES = (UNSOUND, DISAGREEMENT, ERROR, CRASH, DISPUTED)


class Finding(NamedTuple):
    """The first of `variants` is the suspect. The first line of `detail` says what happened."""

    kind: str
    case: Case
    variants: tuple
    detail: str


def failure(case, variant, error):
    """The finding for the exception that is being handled."""
    return Finding(ERROR, case, (variant,), f"{type(error).__name__}: {error}\n{traceback.format_exc(limit=-6)}")


def first_failure(case, variants, timeout, difference_under):
    """The first variant that differs or raises; else the last that timed out, if any."""
    findings = []
    for variant in variants:
        try:
            if difference := difference_under(case, variant):
                return [Finding(DISAGREEMENT, case, (variant,), difference)]
        except TimeLimitError:
            findings = [Finding(SKIPPED, case, (variant,), f"no answer in {timeout} s")]
        except Exception as error:
            return [failure(case, variant, error)]
    return findings


class Checker(NamedTuple):
    """An entailment faces models of up to `sizes[0]` elements; a non-entailment gets each of `sizes` in turn.

    `hermit` says which cases HermiT is asked about: "all", "unconfirmed" or None.
    """

    timeout: float = 1.0
    sizes: tuple = (4, 6, 8, 12)
    reasoner: type = Reasoner
    hermit: str | None = None

    def check(self, case, variants):
        """At most one finding for a time-out, one from the oracle and one from HermiT."""
        findings = []
        verdicts = {}
        for variant in variants:
            try:
                for claim, entailed in self._claims(case, variant):
                    verdicts.setdefault(claim, {}).setdefault(entailed, variant)
            except TimeLimitError:
                findings = findings or [Finding(SKIPPED, case, (variant,), f"no answer in {self.timeout} s")]
            except Exception as error:
                return [*findings, failure(case, variant, error)]
        entities = signature(case)
        is_small = sum(type(entity) is NamedIndividual for entity in entities) <= len(INDIVIDUALS)
        oracle = Oracle(case.axioms, entities) if is_small else PopulationOracle(case, verdicts)
        finding = self._judge(case, verdicts, oracle)
        if self.hermit and (finding.kind == UNCONFIRMED if finding else self.hermit == "all"):
            objection = self._compare(case, verdicts, oracle)
            if objection:
                findings.append(objection)
            elif finding:
                finding = finding._replace(kind=PEER_CONFIRMED)
        return [*findings, finding] if finding else findings

    def _claims(self, case, variant):
        shown, old_names = disguise(case, variant.disguise)
        settings = {"engine": variant.engine, "strategy": variant.strategy, "disabled": variant.disabled}
        with patch.object(engines, "BUDGETS", variant.budgets):
            reasoner = self.reasoner(Ontology(shown.axioms), timeout=self.timeout, **settings)
        return claims(reasoner, shown, old_names)

    def _judge(self, case, verdicts, oracle):
        """`verdicts[claim]` maps each answer that was given to a variant that gave it."""
        found = partial(_about_claim, case)
        for claim, by in verdicts.items():
            if True in by:
                model = oracle.countermodel(claim, self.sizes if False in by else self.sizes[:1])
                if model:
                    return found(UNSOUND, (by[True],), claim, f"is said to be entailed, but is false in\n{model}")
                if False in by:
                    return found(DISAGREEMENT, (by[False], by[True]), claim, f"is missed, but found by {by[True]}")
        if DLSafeRule in map(type, case.axioms):
            oracle = Oracle(case.axioms, signature(case), ShortSightedEncoding)
        for claim, by in verdicts.items():
            if False in by and not oracle.countermodel(claim, self.sizes):
                remark = "is said not to be entailed; no countermodel was found within the bounds"
                return found(UNCONFIRMED, (by[False],), claim, remark)
        return None

    def _compare(self, case, verdicts, oracle):
        """The variants agree with each other. Where HermiT differs, a countermodel decides."""
        try:
            opinions = peer.opinions(case, verdicts)
        except peer.NoOpinionError as error:
            return Finding(PEER_SILENT, case, (Variant(),), str(error))
        found, finding = partial(_about_claim, case), None
        for claim, opinion in opinions.items():
            ((entailed, variant),) = verdicts[claim].items()
            if entailed != opinion:
                model = oracle.countermodel(claim, self.sizes)
                if not model:
                    remark = f"is said {'' if entailed else 'not '}to be entailed, and HermiT differs"
                    return found(DISPUTED, (variant,), claim, remark)
                if entailed:
                    return found(UNSOUND, (variant,), claim, f"is said to be entailed, but is false in\n{model}")
                finding = found(PEER_WRONG, (variant,), claim, f"is entailed for HermiT, but is false in\n{model}")
        return finding


def _about_claim(case, kind, variants, claim, remark):
    return Finding(kind, case, variants, f"{render(claim, PREFIXES)} {remark}")
