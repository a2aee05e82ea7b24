"""`python -m release runtimes|wheels FOLDER PLATFORM ...`, as the Makefile calls it."""

import argparse
from pathlib import Path

from release.platforms import PLATFORMS
from release.runtime import write_runtimes
from release.wheel import write_wheel

parser = argparse.ArgumentParser(prog="python -m release")
parser.add_argument("product", choices=["runtimes", "wheels"])
parser.add_argument("folder", type=Path)
parser.add_argument("platforms", nargs="+", choices=PLATFORMS)
options = parser.parse_args()
platforms = [PLATFORMS[name] for name in options.platforms]
if options.product == "runtimes":
    write_runtimes(platforms, options.folder)
else:
    for platform in platforms:
        if platform.wheel_tag:
            print(write_wheel(platform, options.folder))
