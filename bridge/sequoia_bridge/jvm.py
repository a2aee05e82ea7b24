"""The in-process host: starts a JVM through JPype and hands it the engine."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from sequoia.errors import SequoiaError


class JvmError(SequoiaError):
    """The Java side cannot be started."""


def shim_jar() -> Path:
    """The jar that holds `SequoiaReasonerFactory`."""
    jar = Path(__file__).with_name("sequoia-owlapi.jar")
    if not jar.is_file():
        raise JvmError(
            f"{jar} is missing, because Gradle could not build it when Sequoia was installed.\n"
            "Install a JDK (11 or later) and Gradle (on Debian: apt-get install default-jdk-headless gradle). Then, in "
            "Sequoia's source folder, run `gradle shim` and `pip install .`"
        )
    return jar


def start_jvm(*options: str, classpath: Iterable[str | os.PathLike[str]] = ()) -> None:
    """Start this process's JVM so that `SequoiaReasonerFactory` works in it. `classpath` must hold OWL API."""
    entries = [os.fspath(entry) for entry in (*classpath, shim_jar())]
    # Imported late: printing the jar's path needs neither.
    import jpype

    from sequoia_bridge.handler import Handler

    if jpype.isJVMStarted():
        raise JvmError("a JVM is already running in this process: call start_jvm in place of jpype.startJVM")
    try:
        library = jpype.getDefaultJVMPath()
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError) as error:
        raise JvmError("no Java was found: install version 11 or later, or set JAVA_HOME") from error
    if os.name == "nt":
        # Java's libraries look for each other beside java.exe, and crash if nothing leads this process there.
        os.environ["PATH"] = os.pathsep.join([str(Path(library).parents[1]), os.environ.get("PATH", "")])
    try:
        jpype.startJVM(*options, jvmpath=library, classpath=entries)
    except (OSError, RuntimeError) as error:
        raise JvmError(f"{library} did not start: {error}") from error

    java_bytes = jpype.JArray(jpype.JByte)

    def new_engine() -> object:
        handler = Handler()

        def apply(request: Any, listener: Any) -> object:
            return java_bytes(handler.handle(bytes(request), lambda message: listener.accept(java_bytes(message))))

        return jpype.JProxy("java.util.function.BiFunction", dict={"apply": apply})

    holder = jpype.JClass("org.sequoiareasoner.internal.EngineHolder")
    holder.engines = jpype.JProxy("java.util.function.Supplier", dict={"get": new_engine})
