"""How a call ends: exit codes, limits, reports and the output file."""

import os
import shutil
import sys
from importlib.metadata import version

import pytest

from sequoia.reasoner import SWITCHES

PLAIN = "SubClassOf(:A :B)"
TREE = "owl:Thing\n  B\n    A\n"
NOT_SIMPLE = f"{PLAIN} TransitiveObjectProperty(:p) FunctionalObjectProperty(:p)"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and files")


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        ([], 2, "expected a command"),
        (["classify"], 2, "FILE"),
        (["classify", "o.ofn", "--format", "xml"], 2, "invalid choice"),
        (["classify", "o.ofn", "--timeout", "nan"], 2, "expected a positive number of seconds"),
        (["classify", "o.ofn", "--disable", "nothing"], 2, "invalid choice"),
        (["classify", "o.ofn", "-o"], 2, "expected one argument"),
        (["classify", "o.ofn", "-o", "o.ofn"], 2, "it is an input"),
        (["classify", "o.ofn", "-o", "none/out"], 2, "not a folder"),
        (["classify", "o.ofn", "-o", "."], 2, "expected the name of a file"),
        (["entails", "-", "-"], 2, "only one operand"),
        (["classify", "none.ofn"], 3, "none.ofn: No such file"),
        (["entails", "o.ofn", "broken.ofn"], 3, "broken.ofn:2:14: expected a class expression"),
        (["classify", "import.ofn", "--offline"], 3, "<http://e/other>"),
        (["classify", "huge.ofn"], 5, "huge.ofn:2:36: the cardinality"),
        (["classify", "o.ofn", "--timeout", "0.000001"], 5, "no answer within 1e-06 s"),
    ],
)
def test_failure(sequoia, ontology, words, code, message):
    ontology(PLAIN)
    ontology("SubClassOf(:A)", "broken.ofn")
    ontology("Import(:other)", "import.ofn")
    ontology("SubClassOf(:A ObjectMinCardinality(99999999999 :p))", "huge.ofn")
    done = sequoia(*words)
    assert (done.returncode, done.stdout) == (code, "")
    assert message in done.stderr


def test_help_and_version(sequoia):
    done = sequoia("classify", "--help")
    assert done.returncode == 0
    assert "--timeout SECONDS" in done.stdout
    assert sequoia("--version").stdout == f"sequoia {version('sequoia-reasoner')}\n"


def test_unsupported_axiom_is_named_with_its_cause(sequoia, ontology):
    done = sequoia("classify", ontology(NOT_SIMPLE))
    assert (done.returncode, done.stdout) == (4, "")
    for part in ("FunctionalObjectProperty(:p)", "reason:", "cause:", "TransitiveObjectProperty(:p)", "--lenient"):
        assert part in done.stderr


def test_lenient_lists_what_it_leaves_out(sequoia, ontology):
    done = sequoia("classify", ontology(f"{PLAIN} SubObjectPropertyOf(ObjectPropertyChain() <e:p>)"), "--lenient")
    assert (done.returncode, done.stdout) == (0, TREE)
    assert "left out 1 axiom" in done.stderr
    assert "SubObjectPropertyOf(ObjectPropertyChain() <e:p>)" in done.stderr


def test_stats_and_switches_leave_the_answer_alone(sequoia, ontology):
    switches = [word for switch in SWITCHES for word in ("--disable", switch)]
    done = sequoia("classify", ontology(PLAIN), "--stats", "--timeout", "1e99", *switches)
    assert (done.returncode, done.stdout) == (0, TREE)
    assert {"seconds", "read", "write", "total", "size", "inferences", "Hyper"} <= set(done.stderr.split())


def test_timeout_covers_reading(sequoia):
    reading, writing = os.pipe()
    with open(reading) as silent, open(writing, "w"):
        done = sequoia("classify", "-", "--timeout", "0.1", "--stats", stdin=silent)
    assert done.returncode == 5
    assert "total" in done.stderr


@posix
def test_output_replaces_a_file_through_its_link(sequoia, ontology, tmp_path):
    target = tmp_path / "target"
    target.write_text("old")
    target.chmod(0o640)
    (tmp_path / "link").symlink_to(target)
    assert sequoia("classify", ontology(PLAIN), "-o", "link").stdout == ""
    assert (target.read_text(), target.stat().st_mode & 0o777) == (TREE, 0o640)
    assert sequoia("classify", "o.ofn", "-o", "/dev/stdout").stdout == TREE


@posix
def test_failed_write_leaves_the_old_file(sequoia, ontology, tmp_path):
    from resource import RLIMIT_FSIZE, setrlimit

    (tmp_path / "out").write_text("old")
    small_disk = {"preexec_fn": lambda: setrlimit(RLIMIT_FSIZE, (8, 8)), "python": ("-B", "-m", "sequoia")}
    done = sequoia("classify", ontology(PLAIN), "-o", "out", **small_disk)
    assert done.returncode == 2
    assert "cannot write 'out'" in done.stderr
    assert (tmp_path / "out").read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["o.ofn", "out"]


def test_closed_pipe_ends_the_call_quietly(sequoia, ontology):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as closed:
        done = sequoia("classify", ontology(PLAIN), stdout=closed)
    assert (done.returncode, done.stderr) == (141, "")


def full_disk():
    os.dup2(os.open("/dev/full", os.O_WRONLY), 2)


def broken_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    os.dup2(writing, 2)


@pytest.mark.skipif(os.name != "posix" or not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("spoil", [full_disk, broken_pipe, lambda: os.close(2)], ids=["full", "broken", "closed"])
def test_a_notice_that_cannot_be_written_changes_nothing(sequoia, ontology, tmp_path, spoil):
    name = ontology(f"{NOT_SIMPLE} SubClassOf(:C owl:Nothing)")
    for words, code in [
        (["classify", name, "--lenient", "--stats", "-o", "out"], 0),
        (["ore", "consistency", name, "verdict", "--lenient"], 0),
        (["satisfiable", name, "C", "--lenient"], 1),
        (["classify"], 2),
        (["classify", "none.ofn"], 3),
        (["classify", name], 4),
    ]:
        assert sequoia(*words, preexec_fn=spoil).returncode == code, words
    assert (tmp_path / "out").read_text().startswith(TREE)
    assert (tmp_path / "verdict").read_text() == "true\n"
    assert "left out 1 axiom" in (tmp_path / "verdict_err").read_text()


@posix
def test_limits_cover_an_input_without_end(sequoia):
    done = sequoia("classify", "/dev/zero", "--timeout", "0.05", "--max-memory", "2G")
    assert (done.returncode, done.stderr) == (5, "sequoia: no answer within 0.05 s\n")


def test_a_huge_limit_on_explanations_is_no_limit(sequoia, ontology):
    assert sequoia("explain", ontology(PLAIN), "A SubClassOf: B", "--limit", "9" * 30).returncode == 0


def test_output_is_utf8_in_any_locale(sequoia, ontology):
    ascii_locale = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONIOENCODING": "ascii"}
    assert sequoia("classify", ontology("Declaration(Class(:é))"), env=ascii_locale).stdout == "owl:Thing\n  é\n"


@pytest.mark.parametrize(
    ("error", "code"), [("KeyError", 70), ("MemoryError", 5), ("KeyboardInterrupt", 130 if os.name == "nt" else -2)]
)
def test_unexpected_error_is_never_taken_for_an_answer(sequoia, ontology, error, code):
    program = (
        "from sequoia import Reasoner\n"
        "from sequoia.cli.main import main\n"
        f"def fail(self): raise {error}\n"
        "Reasoner.classify = fail\n"
        "main()"
    )
    done = sequoia("classify", ontology(PLAIN), python=("-c", program))
    assert (done.returncode, done.stdout) == (code, "")


def test_a_changed_source_is_never_run_from_its_old_byte_code(sequoia, ontology, tmp_path):
    copy = tmp_path / "copy"
    shutil.copytree(sys.modules["sequoia"].__path__[0], copy / "sequoia", ignore=shutil.ignore_patterns("__pycache__"))
    settings = {"python": ("-P", "-m", "sequoia"), "env": os.environ | {"PYTHONPATH": str(copy)}}
    settings["env"].pop("PYTHONDONTWRITEBYTECODE", None)
    call = "consistency", ontology(PLAIN)
    assert sequoia(*call, **settings).stdout == sequoia(*call, **settings).stdout == "consistent\n"
    source = copy / "sequoia/cli/output.py"
    assert list(source.parent.glob("__pycache__/output.*.pyc"))
    source.write_bytes(source.read_bytes() + b"\nraise KeyError('changed')\n")
    done = sequoia(*call, **settings)
    assert done.returncode == 70
    assert str(source) in done.stderr


def test_plain_call_imports_no_slow_module(sequoia, ontology):
    # Without site, whose .pth files import what they like.
    settings = {"python": ("-S", "-X", "importtime", "-c", "from sequoia.cli.main import main; main()")}
    settings["env"] = os.environ | {"PYTHONPATH": os.path.dirname(sys.modules["sequoia"].__path__[0])}
    done = sequoia("classify", ontology(PLAIN), "--format", "tsv", **settings)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "sequoia.reasoner" in imported
    assert not imported & {"argparse", "dataclasses", "enum", "json", "pathlib", "re", "typing"}
