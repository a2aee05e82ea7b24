"""`sequoia-jvm` and `start_jvm`, with a real JVM. `make java` builds what these tests run on."""

import os
import shutil
import signal
import subprocess
import sys
import zipfile

import pytest
from jvm import BUILD, COMMAND, OFFLINE, OWLAPI, ROOT, call, path


@pytest.fixture
def probe(classes):
    return [COMMAND, "run", OFFLINE, "-cp", path(classes, OWLAPI), "Probe"]


@pytest.mark.parametrize("owlapi", ["owlapi4", "owlapi5"])
def test_the_example_prints_the_hierarchy(owlapi):
    classpath = path(BUILD / "classes/java/examples", BUILD / "lib" / owlapi / "*")
    result = call(COMMAND, "run", OFFLINE, "-cp", classpath, "Classify", ROOT / "examples/forest.ofn")
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout.splitlines() == [
        "Consistent: true",
        "Thing",
        "  Acorn",
        "  Cone",
        "  Stand",
        "    Grove",
        "      MixedStand",
        "        SequoiaOakStand",
        "    SeedSource",
        "      MixedStand",
        "        SequoiaOakStand",
        "  Tree",
        "    Broadleaf",
        "      Oak",
        "    ConeBearer = Conifer",
        "      Sequoia",
        "    ShelteredTree",
        "      GroveTree",
        "Unsatisfiable: ConeBearingOak",
    ]


def test_options_and_arguments_reach_the_program(classes):
    options = ["-Dgreeting=a=b", "-Xmx200m", "--add-opens", "java.base/java.lang=ALL-UNNAMED"]
    environment = {**os.environ, "CLASSPATH": path(classes, OWLAPI)}
    result = call(COMMAND, "run", *options, "Probe", "echo", "-cp", "two words", "--help", env=environment)
    assert (result.returncode, result.stdout) == (0, "a=b echo|-cp|two words|--help\n")


def test_runs_a_jar(classes, tmp_path):
    libraries = "\n  ".join(library.as_uri() for library in (BUILD / "lib/owlapi5").iterdir())
    with zipfile.ZipFile(tmp_path / "app.jar", "w") as archive:
        archive.writestr("META-INF/MANIFEST.MF", f"Main-Class: Probe\nClass-Path: {libraries}\n")
        archive.write(classes / "Probe.class", "Probe.class")
    result = call(COMMAND, "run", OFFLINE, "-jar", tmp_path / "app.jar", "exit")
    assert (result.returncode, result.stdout) == (7, "true\n")


@pytest.mark.parametrize(("ending", "output"), [("outlive", "true\n"), ("hook", "true\ndisposed\n")])
def test_the_reasoner_can_be_used_after_main_returns(probe, ending, output):
    result = call(*probe, ending)
    assert (result.returncode, result.stdout, result.stderr) == (0, output, "")


AS_ON_MACOS = """
import sys, threading, types
from sequoia_bridge import command, launcher
launcher.sys = types.SimpleNamespace(platform="darwin")
launcher.serve_run_loop = threading.Event().wait
sys.exit(command.main())
"""


@pytest.mark.parametrize(
    ("words", "status", "output"),
    [
        ("Probe outlive", 0, "true"),
        ("Probe hook", 0, "true\ndisposed"),
        ("Probe exit", 7, "true"),
        ("Probe throw", 1, 'Exception in thread "main" java.lang.ClassNotFoundException'),
        ("Missing", 1, "sequoia-jvm: class Missing is not on the class path"),
    ],
)
def test_a_program_ends_the_same_while_the_main_thread_is_kept_free(probe, words, status, output):
    result = call(sys.executable, "-c", AS_ON_MACOS, *probe[1:-1], *words.split())
    assert (result.returncode, (result.stdout + result.stderr)[: len(output)]) == (status, output), result.stderr


def test_an_uncaught_exception_is_reported_as_java_does(probe):
    result = call(*probe, "throw")
    assert result.returncode == 1
    assert result.stderr.startswith('Exception in thread "main" java.lang.ClassNotFoundException: thrown by main')


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_the_program(probe, number):
    # A test run in the background inherits an ignored SIGINT, which the JVM would leave ignored.
    with subprocess.Popen(
        [*probe, "wait"], stdout=subprocess.PIPE, text=True, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)
    ) as process:
        assert process.stdout.readline() == "true\n"
        process.send_signal(number)
        assert process.wait(timeout=30) == 128 + number


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ([], 2, "a command is needed"),
        (["walk"], 2, "unknown command: walk"),
        (["run", "-ea"], 2, "needs a main class"),
        (["run", "-cp"], 2, "-cp needs a value"),
        (["run", "Missing"], 1, "class Missing is not on the class path"),
        (["run", "java.lang.String"], 1, "void main(String[])"),
        (["run", "-jar", "missing.jar"], 1, "cannot read missing.jar"),
        (["run", "--no-such-option", "Main"], 1, "Unrecognized option: --no-such-option"),
    ],
)
def test_mistakes_get_a_message(words, status, message):
    result = call(COMMAND, *words)
    assert result.returncode == status
    assert message in result.stderr
    assert "Traceback" not in result.stderr


def test_says_how_to_get_a_missing_jar(tmp_path):
    shutil.copytree(ROOT / "bridge/sequoia_bridge", tmp_path / "sequoia_bridge", ignore=shutil.ignore_patterns("*.jar"))
    result = call(COMMAND, "run", "Main", env={**os.environ, "PYTHONPATH": str(tmp_path)})
    assert result.returncode == 1
    assert "gradle shim" in result.stderr


def test_a_jpype_program_uses_the_factory():
    program = f"""
import jpype, sequoia_bridge
sequoia_bridge.start_jvm({OFFLINE!r}, classpath=[{OWLAPI!r}])
manager = jpype.JClass("org.semanticweb.owlapi.apibinding.OWLManager").createOWLOntologyManager()
factory = jpype.JClass("org.sequoiareasoner.owlapi.SequoiaReasonerFactory")()
print(factory.createReasoner(manager.createOntology()).isConsistent())
"""
    result = call(sys.executable, "-c", program)
    assert (result.returncode, result.stdout) == (0, "True\n")
