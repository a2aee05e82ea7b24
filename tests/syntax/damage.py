"""Feeds damaged documents to the readers: `python tests/syntax/damage.py --seconds 60 [SYNTAX ...]`.

Each must be refused with one of Sequoia's errors, or else be read and then be written or refused likewise.
`make fuzz-readers` runs this with the compiled readers under AddressSanitizer.
"""

import argparse
import io
import random
import re
import sys
import time
import zipfile
from collections import Counter
from contextlib import suppress
from functools import cache
from pathlib import Path

from pyoxigraph import NamedNode, Quad, RdfFormat, parse, serialize
from sparing import WANTED, assert_nothing_else_changes

from sequoia import SequoiaError, UnsupportedError, load
from sequoia import model as m
from sequoia.model.vocabulary import RDF
from sequoia.syntax.load import read_document
from sequoia.syntax.manchester.names import Names
from sequoia.syntax.manchester.query import parse_axiom
from sequoia.syntax.manchester.writer import render_manchester
from sequoia.syntax.writing import write_document

HERE = Path(__file__).parent
FILES = {"manchester": "every-frame.omn", "obo": "every-clause.obo", "obographs": "every-key.json"}
DATASETS = {"trig": RdfFormat.TRIG, "nquads": RdfFormat.N_QUADS, "jsonld": RdfFormat.JSON_LD}
WRITTEN = ("functional", "owlxml", "turtle", "rdfxml")
COMPILED = (*WRITTEN, "obo")
SYNTAXES = (*WRITTEN, *FILES, *DATASETS, "typed", "zip")
NOISE = [bytes([byte]) for byte in b"()<>[]{}\"'\\^@#:_=,!?&/ \t\r\n\0\xff\xc3019"] + [b"9" * 30, b"_:", "é".encode()]
# Words; and whole elements, so that some damage leaves XML well formed.
PIECES = [re.compile(rb"\w+|\W"), re.compile(rb"\S+"), re.compile(rb"<[^<>]*/>|<([\w:]+)[^<>]*>.{,300}?</\1>|\n.*")]


@cache
def source():
    ontology = load(HERE / "annotated.ofn")
    ontology.axioms += load(HERE.parents[1] / "java-shim/src/test/resources/every-construct.ofn").axioms
    return ontology, Names(ontology)


@cache
def samples(syntax):
    ontology, names = source()
    if syntax == "typed":
        return [render_manchester(axiom, names).encode() for axiom in ontology.axioms]
    if syntax in WRITTEN:
        return [write_document(ontology, syntax).encode()]
    if syntax in DATASETS:
        quads = [Quad(*each.triple, NamedNode("e:g")) for each in parse(samples("turtle")[0], RdfFormat.TURTLE)]
        # The parser makes up a label for each blank node, and the same seed must give the same damage.
        labels = {}
        written = serialize(quads, format=DATASETS[syntax])
        written = re.sub(rb"_:\w{24,}", lambda label: labels.setdefault(label[0], b"_:n%d" % len(labels)), written)
        return [written, *[(HERE / "with-context.jsonld").read_bytes()] * (syntax == "jsonld")]
    if syntax == "zip":
        return [zipped(zipfile.ZIP_STORED), zipped(zipfile.ZIP_DEFLATED)]
    return [(HERE / FILES[syntax]).read_bytes()]


@cache
def small_samples(syntax):
    """One axiom or stanza each, so that many can be tried."""
    if syntax == "obo":
        return [b"format-version: 1.4\n" + part for part in samples(syntax)[0].split(b"\n\n")]
    whole, found = source()[0], []
    for axiom in whole.axioms:
        ontology = m.Ontology([axiom])
        ontology.prefixes = whole.prefixes
        ontology.axiom_annotations = {axiom: whole.axiom_annotations.get(axiom, ())}
        found.append(write_document(ontology, syntax).encode())
    if syntax == "turtle":
        found += (HERE / "every-form.ttl").read_bytes().split(b"\n\n") * 10
    if syntax == "rdfxml":
        root = f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:e="e:">%b</rdf:RDF>'.encode()
        found += [root % line for line in (HERE / "every-form.rdf").read_bytes().splitlines()] * 10
    return found


def zipped(method):
    members = {
        "m.ofn": "Ontology(<e:m> Import(<e:a>) Import(<in/b.jsonld>))",
        "catalog-v001.xml": '<catalog><uri name="e:a" uri="in/a.obo"/></catalog>',
        "in/a.obo": "[Term]\nid: T:1\n",
        "in/b.jsonld": '{"@context": "c.json", "@id": "e:A", "p": 1}',
        "in/c.json": '{"@context": {"p": "e:p"}}',
    }
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(zipfile.ZipInfo(name), text, method)
    return data.getvalue()


@cache
def pieces(data, pattern):
    return [match.span() for match in pattern.finditer(data)] or [(0, 0)]


def damaged(rng, syntax, samples=samples):
    data = rng.choice(samples(syntax))
    pattern = rng.choice(PIECES)
    for start, end in sorted(rng.choices(pieces(data, pattern), k=rng.choice([1, 1, 2, 4])), reverse=True):
        donor = rng.choice(samples(syntax))
        other = donor[slice(*rng.choice(pieces(donor, pattern)))]
        patch = rng.choice([b"", other, other, other, other * rng.choice([2, 2, 400]), rng.choice(NOISE)])
        # A zip has offsets, so damage that moves its parts would all end alike.
        if syntax == "zip" and rng.random() < 0.8:
            data = data[:start] + patch[:4] + data[start + len(patch[:4]) :]
            continue
        data = data[:start] + patch + data[rng.choice([start, end, end]) :]
    return data[: rng.randrange(len(data) + 1)] if rng.random() < 0.05 else data


def is_read(data, syntax):
    try:
        if syntax == "typed":
            names = source()[1]
            axiom = parse_axiom(data.decode(errors="replace"), names, "damaged")
        else:
            # With nothing beside it to import, and nothing downloaded.
            ontology = read_document(data, "nowhere/damaged", offline=True)
    except SequoiaError as error:
        assert "damaged" in str(error)
        return False
    if syntax == "typed":
        assert not isinstance(axiom, m.LogicalAxiom) or parse_axiom(render_manchester(axiom, names), names) == axiom
    else:
        with suppress(UnsupportedError):
            write_document(ontology, WRITTEN[len(data) % len(WRITTEN)])
    return True


def is_read_sparingly(data, rng):
    wanted = rng.choice([None, *WANTED])
    if wanted is not None and rng.random() < 0.05:
        assert_nothing_else_changes(data, "nowhere/damaged", wanted)
    try:
        read_document(data, "nowhere/damaged", offline=True, wanted=wanted)
    except SequoiaError:
        return False
    return True


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("syntaxes", nargs="*")
    parser.add_argument("--count", type=int, default=sys.maxsize, help="documents in each syntax")
    parser.add_argument("--seconds", type=float, default=float("inf"))
    parser.add_argument("--small", action="store_true", help="only read small documents, in the compiled syntaxes")
    options = parser.parse_args()
    counts, failures = Counter(), set()
    deadline = time.monotonic() + options.seconds
    rng = random.Random()
    for _ in range(options.count):
        if time.monotonic() > deadline:
            break
        for syntax in options.syntaxes or (COMPILED if options.small else SYNTAXES):
            data = damaged(rng, syntax, small_samples if options.small else samples)
            try:
                was_read = is_read_sparingly(data, rng) if options.small else is_read(data, syntax)
                counts[syntax, "read" if was_read else "refused"] += 1
                if syntax in COMPILED and not options.small:
                    assert_nothing_else_changes(data, "nowhere/damaged", rng.choice(WANTED))
            except Exception as error:
                counts[syntax, "FAILED"] += 1
                kind = (syntax, type(error).__name__, re.sub(r"\d+|'.*", "", str(error))[:60])
                if kind not in failures:
                    failures.add(kind)
                    path = Path("build", f"damaged-{len(failures)}.{syntax}")
                    path.write_bytes(data)
                    print(f"{path}: {error!r}"[:300], flush=True)
    for (syntax, outcome), count in sorted(counts.items()):
        print(f"{syntax:11} {outcome:8} {count:9,}")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
