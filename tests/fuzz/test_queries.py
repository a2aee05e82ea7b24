"""The quick run of random SPARQL queries, on fixed seeds."""

import pytest

from sequoia import Reasoner

from . import queries
from .__main__ import main
from .check import DISAGREEMENT
from .generator import FAMILIES


@pytest.mark.parametrize("family", FAMILIES)
def test_random_queries(family):
    count = 5 if "population" in FAMILIES[family] else 15
    assert main(["--queries", "--family", family, "--count", str(count), "--timeout", "0.25"]) == 0


@pytest.mark.parametrize("fault", [lambda rows: rows[1:], lambda rows: rows + rows[:1]], ids=["lost", "repeated"])
def test_a_wrong_solution_is_found(fault):
    class Faulty(Reasoner):
        def sparql(self, query):
            result = super().sparql(query)
            result.bindings = fault(result.bindings)
            return result

    found = queries.run(queries.QueryChecker(10, Faulty), "el", range(5))
    assert DISAGREEMENT in [finding.kind for _, findings in found for finding in findings]
