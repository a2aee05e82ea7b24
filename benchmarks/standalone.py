"""`standalone.py FILE ...` times dist/sequoia-standalone.jar against the same jar on this Python.

Each time is that of classifying in a new JVM, from making the reasoner on. A FILE may be gzipped.
"""

import gzip
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

ROOT = Path(__file__).parents[1]
CLASSPATH = ["dist/sequoia-standalone.jar", "build/java/classes/java/benchmarks", "build/java/lib/owlapi5/*"]
RUNS = int(os.environ.get("RUNS", "5"))


def seconds(file: Path, option: str) -> float:
    offline = "-Djdk.net.hosts.file=java-shim/src/test/resources/hosts"
    command = ["java", offline, option, "-cp", os.pathsep.join(CLASSPATH), "FirstAnswer", file]
    environment = {name: value for name, value in os.environ.items() if name != "SEQUOIA_PYTHON"}
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    # A warning would mean that another Python has answered.
    if done.returncode or "another Python" in done.stderr:
        sys.exit(done.stderr)
    return float(done.stdout)


print("file\tunpacking\tunpacked\tinstalled\tratio")
for name in sys.argv[1:]:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "ontology")
        file.write_bytes((gzip.decompress if name.endswith(".gz") else bytes)(Path(name).read_bytes()))
        bundled, installed = f"-Dsequoia.cache={scratch}", f"-Dsequoia.python={sys.executable}"
        first = seconds(file, bundled)
        # In turns, so that a change in the machine's speed hits both.
        pairs = [(seconds(file, bundled), seconds(file, installed)) for _ in range(RUNS)]
        ours, theirs = map(median, zip(*pairs, strict=True))
        print(f"{name}\t{first:.2f}\t{ours:.2f}\t{theirs:.2f}\t{ours / theirs:.2f}", flush=True)
