"""Whole-process cost of classifying an OBO ontology with its annotations, as OWL API saves it in five syntaxes.

Each is set against Konclude on the OWL/XML, and against a file with ten renamed copies of the ontology. Exits with 1 if
one takes more than 0.75 of Konclude's time or more than its memory, or if ten copies cost more than 12 times as much.
"""

from __future__ import annotations

import argparse
import gzip
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from measure import Cost, measure
from owl_api import ROOT, add_jars_option, reader_command

MOST_TIME, COPIES, MOST_GROWTH = 0.75, 10, 12


class Syntax(NamedTuple):
    """What lies from the first `opening` to the last `closing` can be repeated."""

    extension: str
    owl_api_format: str
    opening: bytes
    closing: bytes


SYNTAXES = {
    "OWL/XML": Syntax("owx", "OWLXML", b"<Declaration>", b"</Ontology>"),
    "RDF/XML": Syntax("rdf", "RDFXML", b"<owl:Class ", b"</rdf:RDF>"),
    "Turtle": Syntax("ttl", "Turtle", b"\n###", b""),
    "OBO": Syntax("obo", "", b"[Term]", b""),
    "Functional": Syntax("ofn", "FunctionalSyntax", b"Declaration(", b")"),
}


def saved(original: Path, folder: Path, jars: Path) -> dict[str, Path]:
    """The five files, which are made only if one is missing."""
    files = {name: folder / f"{original.name.partition('.')[0]}.{each.extension}" for name, each in SYNTAXES.items()}
    data = gzip.decompress(original.read_bytes()) if original.suffix == ".gz" else original.read_bytes()
    if not all(file.exists() for file in files.values()) or files["OBO"].read_bytes() != data:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            made = {name: Path(scratch, file.name) for name, file in files.items()}
            made["OBO"].write_bytes(data)
            pairs = [word for name in made if name != "OBO" for word in (SYNTAXES[name].owl_api_format, made[name])]
            subprocess.run([*reader_command(jars, Path(scratch)), "convert", made["OBO"], *pairs], check=True)
            for name, file in made.items():
                file.replace(files[name])
    return files


def multiply(file: Path, syntax: Syntax, id_space: bytes, target: Path) -> None:
    data = file.read_bytes()
    start, end = data.index(syntax.opening), data.rindex(syntax.closing)
    with target.open("wb") as out:
        out.write(data[:start])
        for copy in range(COPIES):
            body = data[start:end].replace(b"genid", b"genid%d-" % copy)
            for mark in (b":", b"_"):
                body = body.replace(id_space + mark, b"%b%d%b" % (id_space, copy, mark))
            out.write(body + b"\n")
        out.write(data[end:])


def classify(file: Path, answer: Path) -> list[str]:
    return [str(Path(sys.executable).with_name("sequoia")), "classify", str(file), "--format", "tsv", "-o", str(answer)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("original", type=Path, help="an OBO file, which may be packed with gzip")
    parser.add_argument("--folder", type=Path, default=ROOT / "build/as-published", help="where the files are kept")
    parser.add_argument("--runs", type=int, default=7, help="runs of each, in turn; the median counts")
    parser.add_argument("--large-runs", type=int, default=2, help="the same for the ten copies")
    add_jars_option(parser)
    options = parser.parse_args()
    files = saved(options.original, options.folder, options.jars)
    with tempfile.TemporaryDirectory(dir=options.folder) as scratch:
        answers = {name: Path(scratch, f"{each.extension}.tsv") for name, each in SYNTAXES.items()}
        peer = ["Konclude", "classification", "-w", "2", "-i", str(files["OWL/XML"]), "-o", f"{scratch}/peer.owx"]
        commands = [peer, *[classify(files[name], answers[name]) for name in SYNTAXES]]
        # These come first, because a process's peak memory is never reported as less than its parent's.
        runs = [[measure(command) for command in commands] for _ in range(options.runs)]
        theirs, *ours = (Cost.median(costs) for costs in zip(*runs, strict=True))
        (expected,) = {answer.read_bytes() for answer in answers.values()}
        id_space = Counter(re.findall(rb"\nid: (\w+):", files["OBO"].read_bytes())).most_common(1)[0][0]
        renamed = sum(b"/%b_" % id_space in line for line in expected.splitlines())
        print(f"Konclude on the OWL/XML: {theirs.seconds:.2f} s, {theirs.megabytes:.0f} MB\n")
        print("| Syntax | File MB | s | MB | Time ratio | Memory ratio | Time growth | Memory growth |")
        print("|---" + "|--:" * 7 + "|")
        passed = True
        for (name, syntax), cost in zip(SYNTAXES.items(), ours, strict=True):
            multiply(files[name], syntax, id_space, large := Path(scratch, "large"))
            tenfold = Cost.median([measure(classify(large, answers[name])) for _ in range(options.large_runs)])
            lines = answers[name].read_bytes().count(b"\n")
            assert lines == expected.count(b"\n") + (COPIES - 1) * renamed, f"the copies in {name} give {lines} lines"
            time, memory = cost.seconds / theirs.seconds, cost.megabytes / theirs.megabytes
            growth = (tenfold.seconds / cost.seconds, tenfold.megabytes / cost.megabytes)
            passed &= time <= MOST_TIME and memory <= 1 and max(growth) <= MOST_GROWTH
            cells = [f"{files[name].stat().st_size / 1e6:.0f}", f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}"]
            cells += [f"{time:.2f}", f"{memory:.2f}", *(f"{factor:.1f}" for factor in growth)]
            print(f"| {name} | {' | '.join(cells)} |", flush=True)
    return not passed


if __name__ == "__main__":
    sys.exit(main())
