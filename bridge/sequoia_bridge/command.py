"""The `sequoia-jvm` command."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from sequoia.cli.messages import use_utf_8
from sequoia_bridge import ore, plugin
from sequoia_bridge.jvm import JvmError, shim_jar
from sequoia_bridge.launcher import parse_program, run_program
from sequoia_bridge.protege import run_protege

# No argparse: the words after `run` follow the rules of `java`.
USAGE = """\
usage: sequoia-jvm run [-cp PATH] [JVM OPTION ...] MAIN_CLASS [ARGUMENT ...]
       sequoia-jvm run [JVM OPTION ...] -jar FILE [ARGUMENT ...]
       sequoia-jvm classpath
       sequoia-jvm install-plugin [--robot] [FOLDER]
       sequoia-jvm protege DIR [JVM OPTION ...] [ONTOLOGY ...]
       sequoia-jvm ore --factory CLASS [-cp PATH] [JVM OPTION ...] [MILLISECONDS BYTES] TASK INPUT OUTPUT

run             Run a Java program as `java` would, with Sequoia's jar and engine added. PATH must hold OWL API.
classpath       Print the path of Sequoia's jar.
install-plugin  Copy the jar to FOLDER, by default your plugins folder of Protégé or of ROBOT, and record this Python.
protege         Start the Protégé in DIR with the engine in the same process.
ore             Answer a call of the ORE 2015 framework with any OWLReasonerFactory. PATH must hold it and OWL API."""


def main(words: Sequence[str] | None = None) -> int:
    """Returns the exit status."""
    use_utf_8()
    try:
        match list(sys.argv[1:] if words is None else words):
            case ["-h" | "--help"] | ["run" | "classpath" | "install-plugin" | "protege" | "ore", "-h" | "--help"]:
                print(USAGE)
            case ["classpath"]:
                print(shim_jar())
            case ["run", *rest]:
                return _run(rest)
            case ["ore", *rest]:
                return _run(rest, ore.java_words)
            case ["install-plugin"]:
                print(plugin.install(plugin.protege_plugins()))
            case ["install-plugin", "--robot"]:
                print(plugin.install(plugin.robot_plugins()))
            case ["install-plugin", folder] | ["install-plugin", "--robot", folder] if not folder.startswith("-"):
                print(plugin.install(Path(folder)))
            case ["protege", folder, *rest] if not folder.startswith("-"):
                return run_protege(Path(folder), rest)
            case ["protege", *_]:
                return _usage_error("protege needs the folder that Protégé is installed in")
            case ["serve"]:
                # What the shim runs when it finds this command on PATH.
                from sequoia_bridge.child import serve

                serve()
            case []:
                return _usage_error("a command is needed")
            case other:
                return _usage_error(f"unknown command: {' '.join(other)}")
    except JvmError as error:
        print(f"sequoia-jvm: {error}", file=sys.stderr)
        return 1
    return 0


def _run(words: Sequence[str], translate: Callable[[Sequence[str]], list[str]] = list) -> int:
    try:
        program = parse_program(translate(words))
    except ValueError as error:
        return _usage_error(str(error))
    return run_program(program)


def _usage_error(reason: str) -> int:
    print(f"{USAGE}\n\nsequoia-jvm: {reason}", file=sys.stderr)
    return 2
