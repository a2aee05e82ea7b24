"""Tests the reasoner on random ontologies. Exits with 1 if anything failed."""

import argparse
import sys
import time
from collections import Counter
from pathlib import Path

from . import campaign, queries, walks
from .check import FAILURES, SKIPPED, UNCONFIRMED, Checker
from .generator import FAMILIES
from .peer import fetch_jars
from .shrink import shrink


def parse(arguments):
    def numbers(text):
        return tuple(map(positive, text.split(",")))

    def positive(text):
        if int(text) < 1:
            raise ValueError(text)
        return int(text)

    def variants(text):
        return None if text == "all" else int(text)

    default = Checker()
    parser = argparse.ArgumentParser(prog="python -m tests.fuzz", description=__doc__)
    option = parser.add_argument
    option("--family", choices=FAMILIES, action="append", help="may be repeated (default: all)")
    option("--walks", action="store_true", help="edit, ask and cancel, and compare with a new reasoner")
    option("--queries", action="store_true", help="ask SPARQL queries, and compare with brute force over entails")
    option("--count", type=positive, default=1000, help="ontologies for each family (default: %(default)s)")
    option("--seed", type=int, default=0, help="the first seed (default: %(default)s)")
    option("--jobs", type=positive, default=1, help="processes (default: %(default)s)")
    option("--variants", type=variants, default=2, help="settings besides the default, or 'all' (default: %(default)s)")
    option("--timeout", type=float, default=default.timeout, help="seconds for each call (default: %(default)s)")
    option("--sizes", type=numbers, default=default.sizes, help="bounds on countermodels (default: %(default)s)")
    option("--hermit", choices=("all", UNCONFIRMED), help="compare the answers to these cases with HermiT's")
    option("--fail-on", choices=(UNCONFIRMED, SKIPPED), action="append", default=[], help="treat these as failures")
    option("--max-failures", type=positive, default=3, help="leave a family after this many (default: %(default)s)")
    option("--list", action="store_true", help="print a line for each finding that is no failure")
    option("--save", type=Path, metavar="DIR", help="write each finding to DIR/KIND-FAMILY-SEED.ofn")
    return parser.parse_args(arguments)


def run_family(family, options):
    """Returns the number of failures."""
    if options.walks:
        tester, noun, suffix = walks, "walks", "py"
        checker = rechecker = walks.WalkChecker(options.timeout)
    elif options.queries:
        tester, noun, suffix = queries, "ontologies with queries", "ofn"
        checker = rechecker = queries.QueryChecker(options.timeout)
    else:
        tester, noun, suffix = campaign, "ontologies", "ofn"
        checker = Checker(options.timeout, options.sizes, hermit=options.hermit)
        rechecker = checker._replace(hermit=None)
    seeds = range(options.seed, options.seed + options.count)
    started, done, failures, kinds = time.monotonic(), 0, 0, Counter({UNCONFIRMED: 0, SKIPPED: 0})
    for seed, findings in tester.run(checker, family, seeds, options.variants, options.jobs):
        done += 1
        for finding in findings:
            kinds[finding.kind] += 1
            if finding.kind in (*FAILURES, *options.fail_on):
                failures += 1
                finding = shrink(rechecker, finding)
                print(tester.describe(family, seed, finding), flush=True)
            elif options.list:
                summary = finding.detail.partition("\n")[0]
                print(f"{finding.kind} {family} {seed}: {summary} ({finding.variants[0]})", flush=True)
            if options.save:
                path = options.save / f"{finding.kind}-{family}-{seed}.{suffix}"
                path.write_text(tester.describe(family, seed, finding), encoding="utf-8")
        if failures >= options.max_failures:
            break
    counts = ", ".join(f"{count} {kind}" for kind, count in kinds.items())
    print(f"{family}: {done} {noun} in {time.monotonic() - started:.0f} s, {failures} failed; {counts}", flush=True)
    return failures


def main(arguments=None):
    options = parse(arguments)
    if options.hermit:
        fetch_jars()
    if options.save:
        options.save.mkdir(parents=True, exist_ok=True)
    return 1 if sum(run_family(family, options) for family in options.family or FAMILIES) else 0


if __name__ == "__main__":
    sys.exit(main())
