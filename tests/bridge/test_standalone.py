"""The standalone jar in a plain JVM that can find no Python: unpacking, isolation, and what goes wrong in a cache.

These run on the platform of the Python that runs them, and so under Wine too.
"""

import ast
import os
import shutil
import subprocess
import sys
import threading
import zipfile
from contextlib import ExitStack, contextmanager

import psutil
import pytest
from jvm import OFFLINE, OWLAPI, ROOT, STANDALONE, call, path, without_python

pytestmark = pytest.mark.hosts
posix = pytest.mark.skipif(os.name != "posix", reason="needs modes of files")

ANSWER = (7, "true\n", "")
PATIENCE = 180


class Host:
    """A user with an empty home folder."""

    def __init__(self, home, classes):
        self.home = home
        self.classes = classes
        self.environment = without_python(home)
        usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
        self.cache = home / usual / "sequoia"
        if sys.platform == "win32":
            self.environment["LOCALAPPDATA"] = str(home / usual)

    def java(self, *options, jar=STANDALONE):
        quick = [shutil.which("java"), "-XX:TieredStopAtLevel=1", OFFLINE, f"-Duser.home={self.home}"]
        return [*quick, *options, "-cp", path(self.classes, jar, OWLAPI)]

    def ask(self, *options, jar=STANDALONE, inside=(), **variables):
        words = [*inside, *self.java(*options, jar=jar), "Probe", "exit"]
        result = call(*words, cwd=self.home, env=self.environment | variables, timeout=PATIENCE)
        return result.returncode, result.stdout, result.stderr

    @contextmanager
    def waiting(self, ontology, *options):
        """A program that has started, and has yet to ask its first question."""
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen([*self.java(*options), "Obey", ontology], env=self.environment, **pipes) as program:
            watchdog = threading.Timer(PATIENCE, program.kill)
            watchdog.start()
            try:
                tell(program, "children")
                assert program.stdout.readline() == "\n"
                yield program
            finally:
                watchdog.cancel()
                program.kill()

    def files(self):
        return sorted(self.cache.glob("runtime/*/*"))

    def is_whole(self):
        """Whether the cache has one runtime, with the jar's files and no others."""
        (folder,) = self.cache.glob("runtime/*")
        with zipfile.ZipFile(STANDALONE) as jar:
            lists = [jar.read(name).decode().splitlines() for name in jar.namelist() if name.endswith(".list")]
            (names,) = [[line.split()[0] for line in lines[1:]] for lines in lists if lines[0] == folder.name]
            expected = {name.rpartition("/")[2]: jar.read(f"sequoia-runtime/{name}") for name in names}
        return {file.name: file.read_bytes() for file in self.files()} == expected


@pytest.fixture
def host(tmp_path, classes):
    return Host(tmp_path / "José's home", classes)


def tell(program, line):
    print(line, file=program.stdin, flush=True)


def engine_of(program):
    tell(program, "children")
    return psutil.Process(int(program.stdout.readline()))


def test_unpacks_at_the_first_question_and_only_once(host, pigeons):
    with host.waiting(pigeons) as program:
        assert not host.cache.exists()
        tell(program, "both P0H0 P1H0")
        assert program.stdout.readline() == "false\n"
    assert host.is_whole()
    times = [file.stat().st_mtime_ns for file in host.files()]
    assert host.ask() == ANSWER
    assert [file.stat().st_mtime_ns for file in host.files()] == times


def test_jvms_may_unpack_at_once(host, pigeons):
    with ExitStack() as stack:
        programs = [stack.enter_context(host.waiting(pigeons)) for _ in range(3)]
        for program in programs:
            tell(program, "another")
        assert [program.stdout.readline() for program in programs] == ["true\n"] * 3
    assert host.is_whole()


def test_a_kill_in_the_middle_is_made_good(host, pigeons):
    def drafts():
        return list(host.cache.glob("runtime/*/*.part"))

    # Interpreted, the digest of a large file takes so long that the kill cannot miss.
    with host.waiting(pigeons, "-XX:CompileCommand=quiet", "-XX:CompileCommand=exclude,sun.security.*::*") as program:
        tell(program, "another")
        while program.poll() is None and not any("python3" in draft.name for draft in drafts()):
            pass
        program.kill()
    assert drafts()
    assert host.ask() == ANSWER
    assert host.is_whole()


def test_a_damaged_copy_is_replaced(host, pigeons):
    with host.waiting(pigeons) as program:
        tell(program, "another")
        assert program.stdout.readline() == "true\n"
        engine = engine_of(program)
    # Windows lets nobody write to a program that runs.
    engine.wait(PATIENCE)
    changed, cut, lost, *_ = sorted(host.files(), key=lambda file: -file.stat().st_size)
    data = bytearray(changed.read_bytes())
    data[len(data) // 2] ^= 1
    changed.write_bytes(data)
    cut.write_bytes(cut.read_bytes()[:1000])
    lost.unlink()
    next(file for file in host.files() if file.name in ("sequoia-engine", "sequoia-engine.exe")).chmod(0o600)
    assert host.ask() == ANSWER
    assert host.is_whole()


def test_a_damaged_jar_is_not_run(host, tmp_path):
    with zipfile.ZipFile(STANDALONE) as whole, zipfile.ZipFile(tmp_path / "damaged.jar", "w") as damaged:
        for name in whole.namelist():
            damaged.writestr(name, whole.read(name)[:: -1 if name.endswith("library.zip") else 1])
    status, _, message = host.ask(jar=tmp_path / "damaged.jar")
    assert status == 1
    assert "library.zip has the wrong digest). Replace the jar" in message
    assert not [file for file in host.files() if file.name.startswith("library.zip")]


@pytest.mark.parametrize("killed", [False, True])
def test_a_busy_engine_ends_with_its_jvm(host, pigeons, killed):
    with host.waiting(pigeons) as program:
        tell(program, "classify")
        assert program.stdout.readline() == "working\n"
        engine = engine_of(program)
        program.kill() if killed else program.stdin.close()
        assert killed or program.wait() == 0
        engine.wait(PATIENCE)
    assert not engine.is_running()


@posix
def test_it_is_private(host):
    (host.cache / "runtime").mkdir(parents=True)
    (host.cache / "runtime").chmod(0o777)
    assert host.ask() == ANSWER
    assert {entry.stat().st_mode & 0o777 for entry in host.cache.rglob("*")} == {0o700}


def test_the_users_python_does_not_reach_it(host):
    for name in ("struct.py", "sitecustomize.py", "usercustomize.py", "libpython3.13.so.1.0", "libpython3.13.dylib"):
        (host.home / name).write_text("raise SystemExit('a file of the user was used')")
    folders = ["PYTHONHOME", "PYTHONPATH", "PYTHONUSERBASE", "PYTHONEXECUTABLE", "__PYVENV_LAUNCHER__"]
    variables = dict.fromkeys([*folders, "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"], str(host.home))
    assert host.ask(**variables, PYTHONMALLOC="none such") == ANSWER


def test_a_named_python_wins(host):
    assert host.ask(f"-Dsequoia.python={sys.executable}") == ANSWER
    assert host.ask(SEQUOIA_PYTHON=sys.executable) == ANSWER
    assert not host.cache.exists()


def test_an_unknown_platform_searches_for_a_python(host):
    status, _, message = host.ask("-Dos.arch=riscv64")
    assert (status, "Sequoia needs Python 3.11 or later" in message) == (1, True)
    (host.home / ".sequoia").mkdir()
    (host.home / ".sequoia/python").write_text(sys.executable, "utf-8")
    assert host.ask("-Dos.arch=riscv64") == ANSWER
    assert not host.cache.exists()


def test_a_cache_that_cannot_be_made_names_the_remedy_which_works(host):
    host.cache.parent.mkdir(parents=True)
    host.cache.write_text("a file")
    status, _, message = host.ask()
    assert (status, "cannot be unpacked into" in message, "-Dsequoia.cache" in message) == (1, True, True), message
    host.cache = host.home / "another"
    assert host.ask(f"-Dsequoia.cache={host.cache}") == ANSWER
    assert host.is_whole()
    assert host.ask(SEQUOIA_CACHE=str(host.cache)) == ANSWER


@pytest.mark.parametrize(
    ("options", "cause", "remedy"),
    [
        ("size=1m", "No space left on device", "make room there"),
        ("ro", "Read-only file system", "allow writing"),
        ("noexec", "Permission denied", "If programs may not be run from that folder"),
    ],
)
def test_a_cache_on_an_unfit_disk_gets_the_remedy(host, options, cause, remedy):
    """The disk is in memory, and mounted for this one process."""
    host.cache.mkdir(parents=True)
    script = f'{shutil.which("mount")} -t tmpfs -o {options} tmpfs "$0" && exec "$@"'
    inside = [shutil.which("unshare"), "--map-root-user", "--mount", "/bin/sh", "-c", script, host.cache]
    if not inside[0] or call(*inside, "true").returncode:
        pytest.skip("needs a mount namespace")
    status, _, message = host.ask(inside=inside)
    assert status == 1
    assert all(part in message for part in (cause, remedy, "SEQUOIA_CACHE")), message


def engine_imports():
    """Each module of the standard library that the engine's code names anywhere, also in a late import."""
    front_ends = [ROOT / "sequoia" / name for name in ("cli", "compare", "owlready")]
    hosting = [ROOT / f"bridge/sequoia_bridge/{name}.py" for name in ("command", "main_thread")]
    for file in (*(ROOT / "sequoia").rglob("*.py"), *(ROOT / "bridge").rglob("*.py")):
        if not any(map(file.is_relative_to, front_ends + hosting)):
            for node in ast.walk(ast.parse(file.read_bytes())):
                names = [each.name for each in node.names] if isinstance(node, ast.Import) else []
                names += [node.module] if isinstance(node, ast.ImportFrom) and not node.level else []
                yield from (name for name in names if name.partition(".")[0] in sys.stdlib_module_names)


IMPORT_ALL = """
import importlib, pkgutil, sys, sequoia
for name in sys.argv[1:]:
    importlib.import_module(name)
for module in pkgutil.walk_packages(sequoia.__path__, "sequoia."):
    try:
        if not module.name.startswith(("sequoia.cli", "sequoia.compare", "sequoia.owlready", "sequoia.__main__")):
            importlib.import_module(module.name)
    except ModuleNotFoundError as error:
        print(module.name, error.name)
"""


def test_nothing_that_the_engine_imports_is_trimmed(host):
    assert host.ask() == ANSWER
    (python,) = [file for file in host.files() if file.name in ("sequoia-engine", "sequoia-engine.exe")]
    result = call(python, "-c", IMPORT_ALL, *set(engine_imports()))
    assert result.returncode == 0, result.stderr
    # The shim sends functional syntax and asks no SPARQL, so only those parts may need other packages.
    for module, missing in map(str.split, result.stdout.splitlines()):
        assert module.startswith(("sequoia.syntax.rdf.", "sequoia.services.sparql.")), (module, missing)
        assert missing in ("pyoxigraph", "rdflib"), (module, missing)
