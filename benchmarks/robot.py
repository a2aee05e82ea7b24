"""Times `sequoia:reduce` and `sequoia:materialize` against ROBOT's own with ELK, and compares what they write.

Each time is that of a whole ROBOT process, with reading and writing. `make test-hosts` puts ROBOT together.
"""

from __future__ import annotations

import argparse
import gzip
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ontology", type=Path, help="may be compressed with gzip")
    parser.add_argument("--commands", default="reduce,materialize")
    parser.add_argument("--reasoner", default="elk", help="ROBOT's reasoner to compare with")
    parser.add_argument("--runs", type=int, default=1)
    parser.add_argument("--heap", default="8g")
    options = parser.parse_args()
    differ = False
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        source = options.ontology
        if source.suffix == ".gz":
            source = scratch / source.stem
            source.write_bytes(gzip.decompress(options.ontology.read_bytes()))
        robot = robot_command(scratch, options.heap)
        ours, theirs = scratch / "ours.ofn", scratch / "theirs.ofn"
        for name in options.commands.split(","):
            calls = [[f"sequoia:{name}", "-o", str(ours)], [name, "-r", options.reasoner, "-o", str(theirs)]]
            runs = [[seconds([*robot, *call, "-i", str(source)]) for call in calls] for _ in range(options.runs)]
            sequoia, peer = map(median, zip(*runs, strict=True))
            same = ours.read_bytes() == theirs.read_bytes()
            differ |= not same
            outputs = "the same output" if same else "DIFFERENT OUTPUT"
            print(f"{name}: Sequoia {sequoia:.1f} s, {options.reasoner} {peer:.1f} s, {outputs}", flush=True)
    return int(differ)


def robot_command(scratch: Path, heap: str) -> list[str]:
    """ROBOT with this checkout's plugin, in a JVM that can reach no other host."""
    shutil.copy(ROOT / "bridge/sequoia_bridge/sequoia-owlapi.jar", scratch / "sequoia.jar")
    properties = {
        "jdk.net.hosts.file": ROOT / "java-shim/src/test/resources/hosts",
        "user.home": scratch,
        "robot.pluginsdir": scratch,
        "sequoia.python": sys.executable,
    }
    java = ["java", f"-Xmx{heap}", *(f"-D{name}={value}" for name, value in properties.items())]
    return [*java, "-cp", str(ROOT / "build/java/hosts/robot/*"), "org.obolibrary.robot.CommandLineInterface"]


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True)
    return time.perf_counter() - start


if __name__ == "__main__":
    sys.exit(main())
