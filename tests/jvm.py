"""What the tests that start a JVM share. `make java` builds what they run on."""

import os
import subprocess
import sysconfig
from pathlib import Path

ROOT = Path(__file__).parents[1]
BUILD = ROOT / "build" / "java"
OWLAPI = str(BUILD / "lib" / "owlapi5" / "*")
# By default the one that `make test-hosts` builds, for Linux and Windows.
STANDALONE = Path(os.environ.get("SEQUOIA_TEST_JAR") or BUILD / "dist/sequoia-standalone.jar").absolute()
FOREST = ROOT / "examples" / "forest.ofn"
COMMAND = str(Path(sysconfig.get_path("scripts"), "sequoia-jvm"))
OFFLINE = f"-Djdk.net.hosts.file={ROOT / 'java-shim/src/test/resources/hosts'}"


def call(*words, timeout=120, **options):
    options = {"capture_output": True, "encoding": "utf-8", "errors": "replace", "timeout": timeout, **options}
    return subprocess.run([str(word) for word in words], **options)


def path(*entries):
    return os.pathsep.join(map(str, entries))


def without_python(home):
    """An environment in which only what a test adds leads to a Python. Java's `user.home` must be `home` too."""
    needed = ("JAVA_HOME", "LD_LIBRARY_PATH", "SYSTEMROOT", "TEMP")
    kept = {name: os.environ[name] for name in needed if name in os.environ}
    tools = home / "tools"
    tools.mkdir(parents=True, exist_ok=True)
    return {**kept, "HOME": str(home), "USERPROFILE": str(home), "PATH": str(tools), "LANG": "C.UTF-8"}
