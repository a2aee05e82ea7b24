"""Real ROBOT with the plugin installed. Starting it takes far longer than a call, so one JVM serves many."""

import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path
from threading import Timer
from typing import NamedTuple

from jvm import BUILD, COMMAND, OFFLINE, STANDALONE, call, without_python

MAIN = "org.obolibrary.robot.CommandLineInterface"
END = "end of call "


class Outcome(NamedTuple):
    status: int
    said: str


def java(home):
    options = ["-XX:TieredStopAtLevel=1", OFFLINE, f"-Duser.home={home}", "-cp", str(BUILD / "hosts/robot/*")]
    return [shutil.which("java"), *options]


def installed(home):
    """An environment in which only the installer's record leads to Python."""
    environment = without_python(home)
    assert call(COMMAND, "install-plugin", "--robot", env=environment).returncode == 0
    return environment


def standalone(home):
    """An environment with the standalone jar as the plugin, and no Python."""
    (home / ".robot/plugins").mkdir(parents=True)
    shutil.copy(STANDALONE, home / ".robot/plugins/sequoia.jar")
    return without_python(home)


@contextmanager
def running(home):
    """A function from ROBOT's arguments to their outcome."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    program = Path(__file__).with_name("programs") / "RobotCalls.java"
    with subprocess.Popen([*java(home), program], cwd=home, env=standalone(home), encoding="utf-8", **pipes) as jvm:

        def robot(*words):
            print(*words, sep="\t", file=jvm.stdin, flush=True)
            watchdog = Timer(300, jvm.kill)
            watchdog.start()
            said = ""
            try:
                for line in jvm.stdout:
                    if line.startswith(END):
                        return Outcome(int(line.removeprefix(END)), said)
                    said += line
            finally:
                watchdog.cancel()
            raise AssertionError(f"ROBOT ended:\n{said}")

        try:
            yield robot
        finally:
            jvm.kill()
