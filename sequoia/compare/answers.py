"""The normal form of an answer.

A normal form is sorted lines. For a classification they are those of `sequoia classify --format tsv`; for a
realisation, an `a` line for every type, direct or not. It may also be the one word consistent or inconsistent.
"""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from xml.parsers import expat

from sequoia import model
from sequoia.compare.graphs import components, reach
from sequoia.compare.records import REALISATION
from sequoia.model import vocabulary
from sequoia.syntax.load import read_document

CONSISTENT, INCONSISTENT = "consistent\n", "inconsistent\n"
THING, NOTHING = vocabulary.THING.iri, vocabulary.NOTHING.iri


def digest(data: str | bytes) -> str:
    return hashlib.sha256(data.encode() if isinstance(data, str) else data).hexdigest()[:32]


class Claims:
    """What an answer says: the classes above each class, and the types of each individual."""

    def __init__(self) -> None:
        self.above: defaultdict[str, set[str]] = defaultdict(set)
        self.types: defaultdict[str, set[str]] = defaultdict(set)

    @staticmethod
    def from_tsv(text: str) -> Claims:
        claims = Claims()
        if text == INCONSISTENT:
            claims.add("<", [THING, NOTHING])
            return claims
        for line in lines_of(text):
            kind, *names = line.split("\t")
            if kind not in ("<", "=", "a") or len(names) != 2:
                raise ValueError(f"expected <, = or a and two IRIs, found {line[:200]!r}")
            claims.add(kind, names)
        return claims

    @staticmethod
    def from_ontology(data: bytes) -> Claims:
        claims = Claims()
        for axiom in read_document(data, "the answer", offline=True).axioms:
            match axiom:
                case model.SubClassOf(model.Class() as lower, model.Class() as upper):
                    claims.add("<", [lower.iri, upper.iri])
                case model.EquivalentClasses(members) if all(isinstance(each, model.Class) for each in members):
                    claims.add("=", [each.iri for each in members if isinstance(each, model.Class)])
                case model.ClassAssertion(model.Class() as named, model.NamedIndividual() as individual):
                    claims.add("a", [individual.iri, named.iri])
                case model.Declaration(model.Class() as named):
                    claims.add("=", [named.iri])
                case model.Declaration(model.NamedIndividual() as individual):
                    claims.add("a", [individual.iri, THING])
        return claims

    @staticmethod
    def from_konclude(data: bytes) -> Claims:
        """Its OWL/XML is flat and has full IRIs, so one callback reads it, and quickly."""
        axioms: list[tuple[str, list[str]]] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            if tag in ("Class", "NamedIndividual"):
                axioms[-1][1].append(attributes["IRI"])
            else:
                axioms.append((tag, []))

        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        parser.Parse(data, True)
        claims = Claims()
        for tag, names in axioms:
            if tag in ("SubClassOf", "EquivalentClasses"):
                claims.add("<" if tag == "SubClassOf" else "=", names)
            elif tag == "ClassAssertion" and len(names) == 2:
                claims.add("a", names[::-1])
        return claims

    def add(self, kind: str, names: list[str]) -> None:
        if kind == "=":
            for lower, upper in zip(names, names[1:] + names[:1], strict=True):
                self.above[lower].add(upper)
        else:
            (self.above if kind == "<" else self.types)[names[0]].add(names[1])

    def normal_form(self, task: str) -> str:
        if NOTHING in reach([THING], self.above) or any(NOTHING in types for types in self.types.values()):
            return INCONSISTENT
        return "".join(sorted(self._type_lines() if task == REALISATION else self._class_lines()))

    def _type_lines(self) -> Iterator[str]:
        for individual, types in self.types.items():
            for name in reach([THING, *types], self.above):
                yield f"a\t{individual}\t{name}\n"

    def _class_lines(self) -> Iterator[str]:
        """Merges equivalent classes, puts orphans under owl:Thing, and keeps only direct subsumptions."""
        top = reach([THING], self.above)
        leader = dict.fromkeys(top, THING) | {NOTHING: NOTHING}
        parents: dict[str, set[str]] = {}
        for members in components(self.above):
            uppers = {leader.get(upper) for member in members for upper in self.above.get(member, ())}
            if members[0] in top:
                name = THING
            elif NOTHING in uppers or NOTHING in members:
                name = NOTHING
            else:
                name = min(members)
                direct = {upper for upper in uppers if upper and upper != THING}
                if len(direct) > 1:
                    direct -= reach([far for near in direct for far in parents[near]], parents)
                parents[name] = direct
                yield from [f"<\t{name}\t{upper}\n" for upper in direct or [THING]]
            for member in members:
                leader[member] = name
                if member != name:
                    yield f"=\t{member}\t{name}\n"


def lines_of(text: str) -> list[str]:
    # Not splitlines: an IRI may hold other separators.
    return [line for line in text.split("\n") if line]
