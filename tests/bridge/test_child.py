"""Plain `java` with a Python child: finding the Python, and faults on either side."""

import itertools
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import psutil
import pytest
from jvm import COMMAND, OFFLINE, OWLAPI, call, path, without_python

JAVA = [shutil.which("java"), "-XX:TieredStopAtLevel=1", OFFLINE]
PATIENCE = 120
posix = pytest.mark.skipif(os.name != "posix", reason="needs a shell, links or signals")


@pytest.fixture
def home(tmp_path):
    return tmp_path / "a home"


@pytest.fixture
def java(classes, jar, home):
    return [*JAVA, f"-Duser.home={home}", "-cp", path(classes, jar, OWLAPI)]


@pytest.fixture
def ask(java, home):
    """Runs a program that asks one question and exits with 7."""
    return lambda *options, cwd=None, **variables: call(
        *java, *options, "Probe", "exit", cwd=cwd, env={**without_python(home), **variables}
    )


@pytest.fixture
def program(java, home, pigeons):
    with subprocess.Popen(
        [*java, f"-Dsequoia.python={sys.executable}", "Obey", pigeons],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=without_python(home),
    ) as process:
        watchdog = threading.Timer(PATIENCE, process.kill)
        watchdog.start()
        yield process
        watchdog.cancel()
        process.kill()


def tell(program, line):
    print(line, file=program.stdin, flush=True)
    return program.stdout.readline().strip()


def is_running(pid):
    try:
        # An orphan stays a zombie where no init process collects it.
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def wait_for_end(pid):
    deadline = time.monotonic() + PATIENCE
    while is_running(pid):
        if time.monotonic() > deadline:
            psutil.Process(pid).kill()
            pytest.fail("the child is still running")
        time.sleep(0.05)


def script(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"#!/bin/sh\n{text}\n")
    file.chmod(0o755)
    return file


def test_a_child_killed_in_a_call_fails_that_call_and_is_replaced(program):
    assert tell(program, "classify") == "working"
    first = int(tell(program, "children"))
    psutil.Process(first).kill()
    ending = "was killed" if os.name == "posix" else "ended with status"
    assert program.stdout.readline().startswith(f"Sequoia's Python process {ending}")
    assert tell(program, "both P0H0 P1H0") == "false"
    assert int(tell(program, "children")) != first


def test_a_child_killed_while_idle_is_replaced_unnoticed(program):
    assert tell(program, "both P0H0 P1H1") == "true"
    psutil.Process(int(tell(program, "children"))).kill()
    deadline = time.monotonic() + PATIENCE
    while tell(program, "children") and time.monotonic() < deadline:
        time.sleep(0.05)
    assert tell(program, "both P0H0 P1H0") == "false"


@posix
def test_one_child_serves_another_reasoner_during_a_long_call_and_ignores_ctrl_c(program):
    assert tell(program, "classify") == "working"
    child = tell(program, "children")
    os.kill(int(child), signal.SIGINT)
    assert tell(program, "another") == "true"
    assert tell(program, "children") == child


def test_a_monitor_that_throws_ends_its_call_only(program):
    assert tell(program, "classify badly") == "thrown by the monitor"
    assert tell(program, "both P0H0 P1H0") == "false"


@pytest.mark.parametrize("killed", [False, True])
def test_a_busy_child_ends_with_its_jvm(program, killed):
    assert tell(program, "classify") == "working"
    child = int(tell(program, "children"))
    assert is_running(child)
    if killed:
        program.kill()
    else:
        program.stdin.close()
    assert (program.wait() != 0) == killed
    wait_for_end(child)


@posix
def test_without_python_it_names_each_attempt_in_order_and_the_remedy(ask, home):
    (home / ".sequoia").mkdir(parents=True)
    (home / ".sequoia/python").write_text("/no/recorded\n")
    bare = script(home / "bare", f'exec "{sys.executable}" -I -S "$@"')
    script(home / "tools/python3", "echo broken >&2; exit 3")
    result = ask("-Dsequoia.python=/no/property", SEQUOIA_PYTHON=str(bare))
    assert result.returncode == 1
    parts = [
        "/no/property (from -Dsequoia.python) cannot be run",
        f"{bare} (from SEQUOIA_PYTHON) lacks the package",
        f"/no/recorded (from {home}/.sequoia/python) cannot be run",
        "python3 (from PATH) ended with status 3:\n    broken",
        "sequoia-jvm install-plugin",
    ]
    assert all(part in result.stderr for part in parts), result.stderr
    assert all(result.stderr.index(one) < result.stderr.index(other) for one, other in itertools.pairwise(parts))


def test_finds_the_command_on_path_and_warns_of_a_setting_that_failed(ask):
    result = ask(PATH=str(Path(COMMAND).parent), SEQUOIA_PYTHON="/no/variable")
    assert (result.returncode, result.stdout) == (7, "true\n")
    assert "/no/variable" in result.stderr


@posix
def test_finds_the_recorded_python_on_a_path_with_spaces(ask, home, tmp_path):
    prefix = tmp_path / "an environment é"
    prefix.symlink_to(sys.prefix)
    python = prefix / Path(sys.executable).relative_to(sys.prefix)
    installed = call(python, COMMAND, "install-plugin", env=without_python(home))
    assert f"It will use {python}" in installed.stdout
    result = ask()
    assert (result.returncode, result.stdout, result.stderr) == (7, "true\n", "")


@posix
def test_refuses_a_package_of_another_version(ask, home):
    newer = "from sequoia_bridge import handler; handler.VERSION = 999; from sequoia_bridge import child; child.serve()"
    result = ask(SEQUOIA_PYTHON=str(script(home / "newer", f'exec "{sys.executable}" -c "{newer}"')))
    assert result.returncode == 1
    assert "has another release (protocol 999" in result.stderr


@posix
def test_neither_noise_nor_the_working_directory_disturbs_the_child(ask, home, tmp_path):
    (tmp_path / "struct.py").write_text("raise SystemExit('imported from the working directory')")
    (tmp_path / "site").mkdir()
    (tmp_path / "site/sitecustomize.py").write_text("""
import os, sys, threading
print("no line break", end="", flush=True)
def chatter(frame, event, value):
    if event == "call" and frame.f_code.co_name == "handle":
        os.write(1, b"R" * 100_000)
        print("more than a pipe holds\\n" * 10_000, sys.stdin.read(), flush=True)
threading.setprofile(chatter)
""")
    wrapper = script(home / "wrapper", f'echo Welcome; exec "{sys.executable}" "$@"')
    result = ask(cwd=tmp_path, SEQUOIA_PYTHON=str(wrapper), PYTHONPATH=str(tmp_path / "site"))
    assert (result.returncode, result.stdout, result.stderr) == (7, "true\n", "")


LOGGING_CHILD = """
import sys
from sequoia_bridge import child, handler

def handle(self, request, listener, handle=handler.Handler.handle):
    reply = handle(self, request, listener)
    with open(sys.argv[1], "a") as log:
        print(request.split()[1].decode(), len(request), len(reply), file=log)
    return reply

handler.Handler.handle = handle
child.serve()
"""


@posix
def test_edits_cross_as_patches_until_the_child_dies(java, home, tmp_path):
    (tmp_path / "logging_child.py").write_text(LOGGING_CHILD)
    python = script(tmp_path / "python", f"exec '{sys.executable}' '{tmp_path}/logging_child.py' '{tmp_path}/log'")
    result = call(*java, f"-Dsequoia.python={python}", "Edits", env=without_python(home))
    parents = [line.replace("urn:test:", "").replace("test:", "") for line in result.stdout.splitlines()]
    assert parents == ["C499", "C499 C7000", "C7000", "C7000 C998"], result.stderr
    messages = [line.split() for line in (tmp_path / "log").read_text().splitlines()]
    sent = [(verb, int(request) < 200) for verb, request, _ in messages if verb in ("open", "edit")]
    assert sent == [("open", False), ("edit", True), ("edit", True), ("open", False), ("edit", True)]
