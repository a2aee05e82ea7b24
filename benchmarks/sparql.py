"""What a three-way join with a defined class costs beside a realisation, as whole processes.

FILE is a campus data set: students take courses, teachers teach them, and `Busy` is defined by counting.
"""

from __future__ import annotations

import argparse

from measure import Cost, measure

JOINS = [
    "SELECT * { ?student a :Busy ; :takes ?course . ?course :taughtBy ?teacher }",
    "SELECT * { ?student :takes ?course . ?teacher :teaches ?course ; a :Lecturer }",
]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()

    def cost(command: str, *operands: str) -> Cost:
        call = ["sequoia", command, options.file, *operands, "--format", "tsv"]
        return Cost.median([measure(call) for _ in range(options.runs)])

    realisation = cost("realize")
    print("| Call | Seconds | MB | Times the realisation |\n|---|--:|--:|--:|")
    for name, each in {"realize": realisation, **{join: cost("sparql", join) for join in JOINS}}.items():
        print(f"| `{name}` | {each.seconds:.1f} | {each.megabytes:.0f} | {each.seconds / realisation.seconds:.2f} |")


if __name__ == "__main__":
    main()
