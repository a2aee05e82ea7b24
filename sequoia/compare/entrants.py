"""The reasoners that can take part: how they are described, and where they are on this machine."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from sequoia.compare import jars
from sequoia.compare.answers import digest
from sequoia.compare.records import SetupError

_OWL_API = ("net.sourceforge.owlapi:owlapi-distribution:5.5.1", "org.slf4j:slf4j-nop:2.0.11")
_HINTS = {
    "Konclude": "on Debian or Ubuntu: apt-get install konclude",
    "java": "install Java 11 or later; on Debian or Ubuntu: apt-get install default-jre-headless",
}


@dataclass(frozen=True)
class Entrant:
    """Either a `command`, or an OWL API `factory` with its jars. With a `profile`, it runs only on input in that."""

    name: str
    command: tuple[str, ...] = ()
    interface: str = "ore"
    options: tuple[str, ...] = ()
    factory: str = ""
    maven: tuple[str, ...] = ()
    classpath: tuple[str, ...] = ()
    profile: str = ""

    def locate(self, tell: Callable[[str], object] = lambda _: None) -> list[str]:
        """The start of its command line on this machine. Raises SetupError, with advice, if it is not here."""
        if not self.factory:
            return [*program(self.command[0]), *self.command[1:]]
        java, entries = program("java"), [*self.classpath, _shim_jar()]
        if self.maven:
            entries.append(str(jars.fetch([*self.maven, *_OWL_API], tell) / "*"))
        return [*java, "-cp", os.pathsep.join(entries)]

    def stamp(self) -> str:
        """Changes with the description and with the program's files, so that no result outlives a rebuild."""
        files = [Path(shutil.which(word) or word) for word in (*self.command, *self.classpath)]
        files += [jar for entry in self.classpath if entry.endswith("*") for jar in Path(entry[:-1]).glob("*.jar")]
        if self.command[:1] == ("sequoia",):
            package = Path(__file__).parents[1]
            files = [f for f in package.rglob("*") if f.suffix in (".py", ".so") and f.parent != package / "compare"]
        return digest(repr((self, sorted(os.path.getmtime(file) for file in files if os.path.isfile(file)))))


def _peer(name: str, factory: str, artifact: str, profile: str = "") -> Entrant:
    return Entrant(name, factory=factory, maven=(artifact,), profile=profile)


BUILT_IN = {
    entrant.name: entrant
    for entrant in (
        Entrant("sequoia", ("sequoia",), "sequoia"),
        Entrant("konclude", ("Konclude",), "konclude"),
        _peer(
            "hermit",
            "org.semanticweb.HermiT.ReasonerFactory",
            "net.sourceforge.owlapi:org.semanticweb.hermit:1.4.5.519",
        ),
        _peer(
            "elk", "org.semanticweb.elk.owlapi.ElkReasonerFactory", "io.github.liveontologies:elk-owlapi:0.6.0", "EL"
        ),
        _peer(
            "openllet", "openllet.owlapi.OpenlletReasonerFactory", "com.github.galigator.openllet:openllet-owlapi:2.6.5"
        ),
        _peer("jfact", "uk.ac.manchester.cs.jfact.JFactFactory", "net.sourceforge.owlapi:jfact:5.0.3"),
    )
}


def program(name: str) -> list[str]:
    """Our own commands are those of this installation, whatever PATH says."""
    ours = name in ("sequoia", "sequoia-jvm")
    if path := (ours and shutil.which(name, path=sysconfig.get_path("scripts"))) or shutil.which(name):
        return [os.path.abspath(path)]
    if name == "sequoia":
        return [sys.executable, "-m", "sequoia"]
    raise SetupError(f"cannot find the program {name}: {_HINTS.get(name, 'it must be executable, and on PATH')}")


@cache
def _shim_jar() -> str:
    found = subprocess.run([*program("sequoia-jvm"), "classpath"], capture_output=True, text=True)
    if found.returncode:
        raise SetupError(found.stderr.strip())
    return found.stdout.rstrip("\n")
