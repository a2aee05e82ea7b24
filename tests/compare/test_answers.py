"""The normal form, against one that is computed by brute force."""

import random

from sequoia.compare.answers import INCONSISTENT, Claims
from sequoia.compare.differences import differences
from sequoia.model.vocabulary import NOTHING, THING

TOP, BOTTOM = THING.iri, NOTHING.iri


def normal(pairs):
    return Claims.from_tsv("".join(f"<\t{a}\t{b}\n" for a, b in pairs)).normal_form("classification")


def closure(names, pairs):
    below = {*pairs, *[pair for name in names for pair in ((name, name), (name, TOP), (BOTTOM, name))]}
    for middle in names:
        below |= {(a, b) for a in names for b in names if (a, middle) in below and (middle, b) in below}
    return below


def test_the_normal_form_is_the_transitive_reduction():
    for seed in range(400):
        pick = random.Random(seed)
        pairs = [pick.choices([*"abcdefgh", TOP, BOTTOM], [4] * 8 + [1, 1], k=2) for _ in range(pick.randrange(14))]
        names = sorted({TOP, BOTTOM}.union(*pairs), key=lambda name: (len(name) == 1, name))
        below = closure(names, map(tuple, pairs))
        leader = {a: next(b for b in names if {(a, b), (b, a)} <= below) for a in names}
        strict = {(leader[a], leader[b]) for a, b in below if (b, a) not in below and leader[a] != BOTTOM}
        lines = [f"=\t{a}\t{b}\n" for a, b in leader.items() if a != b]
        lines += [f"<\t{a}\t{b}\n" for a, b in strict if not any({(a, c), (c, b)} <= strict for c in names)]
        assert normal(pairs) == (INCONSISTENT if (TOP, BOTTOM) in below else "".join(sorted(lines))), seed


def test_only_axioms_that_do_not_follow_are_differences():
    standard, answer = normal(["ab", "bc", "dc"]), normal(["ac", "bc", "cd", "dc"])
    assert differences(answer, standard) == (["SubClassOf(<a> <b>)"], ["EquivalentClasses(<d> <c>)"])
    assert differences(INCONSISTENT, standard) == ([], ["SubClassOf(owl:Thing owl:Nothing)"])
