"""Runs a Java program as the `java` command would, in a JVM that has the engine."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass

from sequoia_bridge.jvm import JvmError, start_jvm
from sequoia_bridge.main_method import call_main
from sequoia_bridge.main_thread import run_beside, serve_run_loop

_CLASSPATH_OPTIONS = ("-cp", "-classpath", "--class-path")
# `java` takes these with a separate value, but the JVM itself only as OPTION=VALUE.
_MODULE_OPTIONS = ("--add-opens", "--add-exports", "--add-modules", "--add-reads", "--module-path")


@dataclass(frozen=True)
class Program:
    """A `java` command line. With `-jar`, `main_class` is None and `classpath` is that jar."""

    options: list[str]
    classpath: list[str]
    main_class: str | None
    arguments: list[str]


def parse_program(words: Sequence[str]) -> Program:
    """Raises ValueError if `words` name no program."""
    options: list[str] = []
    classpath = os.environ.get("CLASSPATH", "")
    rest = list(words)
    while rest:
        word = rest.pop(0)
        if not word.startswith("-"):
            return Program(options, [entry or "." for entry in classpath.split(os.pathsep)], word, rest)
        name, equals, value = word.partition("=")
        if name not in (*_CLASSPATH_OPTIONS, *_MODULE_OPTIONS, "-jar"):
            options.append(word)
            continue
        if not equals:
            if not rest:
                raise ValueError(f"{name} needs a value")
            value = rest.pop(0)
        if name == "-jar":
            return Program(options, [value], None, rest)
        if name in _CLASSPATH_OPTIONS:
            classpath = value
        else:
            options.append(f"{name}={value}")
    raise ValueError("run needs a main class or -jar FILE")


def run_program(program: Program) -> int:
    """Returns the exit status when the program's last thread has ended, unless it calls `System.exit`."""
    import jpype.config

    start_jvm(*program.options, classpath=program.classpath)
    if sys.platform == "darwin":
        run_beside(lambda: _call(program), serve_run_loop)
    try:
        return _call(program)
    finally:
        # Waits for the other threads, which may still need Python.
        jpype.shutdownJVM()
        # A second shutdown at exit would print a warning.
        jpype.config.onexit = False


def _call(program: Program) -> int:
    import jpype

    try:
        call_main(program.main_class or _main_class_of(program.classpath[0]), program.arguments)
    except jpype.JException as error:
        wrapped = isinstance(error, jpype.JClass("java.lang.reflect.InvocationTargetException"))
        thread = jpype.JClass("java.lang.Thread").currentThread()
        thread.getUncaughtExceptionHandler().uncaughtException(thread, error.getCause() if wrapped else error)
        return 1
    return 0


def _main_class_of(jar: str) -> str:
    import jpype

    try:
        with jpype.JClass("java.util.jar.JarFile")(jar) as archive:
            manifest = archive.getManifest()
    except jpype.JException as error:
        raise JvmError(f"cannot read {jar} as a jar: {error}") from None
    name = manifest and manifest.getMainAttributes().getValue("Main-Class")
    if not name:
        raise JvmError(f"the manifest of {jar} names no Main-Class")
    return str(name)
