"""Real Protégé under Xvfb, worked by the plugin in java-shim/src/protege-test."""

import os
import shutil
import socket
import subprocess
from xml.etree import ElementTree

import pytest
from jvm import BUILD, COMMAND, FOREST, ROOT, STANDALONE, call, path, without_python

pytestmark = pytest.mark.hosts

JAVA = shutil.which("java")
SESSION = (
    "classify synchronise inferAboutIndividuals query explain export contradict applyRule leaveOut stop cancel undo"
)
# As in the release's run.sh.
BOOT = "guava logback-classic logback-core slf4j-api glassfish-corba-orb org.apache.felix.main maven-artifact"
PLAIN_JAVA = [
    "-Dlogback.configurationFile=conf/logback.xml",
    "--add-opens=java.desktop/sun.swing=ALL-UNNAMED",
    "--add-opens=java.xml/com.sun.org.apache.xml.internal.serialize=ALL-UNNAMED",
    "-cp",
    path(*(f"bundles/{name}.jar" for name in [*BOOT.split(), "protege-launcher"])),
    "org.protege.osgi.framework.Launcher",
]


@pytest.fixture
def display():
    ours, theirs = os.pipe()
    words = ["Xvfb", "-displayfd", str(theirs), "-nolisten", "tcp", "-noreset", "-screen", "0", "1100x700x24"]
    with subprocess.Popen(words, pass_fds=[theirs]) as server, open(ours) as number:
        os.close(theirs)
        yield f":{int(number.readline())}"
        server.terminate()


def sealed(home):
    """JVM options under which Protégé can look up no other host, and does not check for updates."""
    (home / "hosts").write_text(f"127.0.0.1 localhost {socket.gethostname()}\n")
    options = [
        f"-Djdk.net.hosts.file={home / 'hosts'}",
        f"-Duser.home={home}",
        f"-Djava.util.prefs.userRoot={home / 'preferences'}",
        f"-Djava.io.tmpdir={home}",
    ]
    driver = BUILD / "hosts/protege/plugins/driver.jar"
    assert call(JAVA, *options, "-cp", driver, "org.sequoiareasoner.protegetest.NoUpdates").returncode == 0
    return options


def exported_parents(file, name):
    rdf, rdfs = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}", "{http://www.w3.org/2000/01/rdf-schema#}"
    edges = ElementTree.parse(file).findall(f"*[@{rdf}about='http://example.org/forest#{name}']/{rdfs}subClassOf")
    return {edge.get(f"{rdf}resource").partition("#")[2] for edge in edges}


@pytest.mark.parametrize("first", ["java", "python", "standalone"])
def test_a_session(first, display, tmp_path):
    home = tmp_path / "a home"
    environment = {**without_python(home), "DISPLAY": display}
    protege = shutil.copytree(BUILD / "hosts/protege", tmp_path / "Protege 5")
    shutil.copy(FOREST, home)
    output = ROOT / "build/screenshots" / first
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir(parents=True)
    scenarios = ["missPython"] * (first == "java") + SESSION.split()
    options = [
        *sealed(home),
        "-XX:TieredStopAtLevel=1",
        f"-Ddriver.folder={output}",
        f"-Ddriver.command={COMMAND}",
        f"-Ddriver.scenarios={','.join(scenarios)}",
    ]
    if first == "java":
        assert call(COMMAND, "install-plugin", env=environment).returncode == 0
        (home / ".sequoia/python").unlink()
        words, folder = [JAVA, *options, *PLAIN_JAVA, home / FOREST.name], protege
    elif first == "standalone":
        shutil.copy(STANDALONE, protege / "plugins")
        words, folder = [JAVA, *options, *PLAIN_JAVA, home / FOREST.name], protege
    else:
        # With no record of a Python, only the engine in process can answer.
        assert call(COMMAND, "install-plugin", protege / "plugins", env=environment).returncode == 0
        (home / ".sequoia/python").unlink()
        words, folder = [COMMAND, "protege", protege, *options, FOREST.name], home
    result = call(*words, cwd=folder, env=environment, timeout=900)
    log = result.stdout + result.stderr
    (output / "log.txt").write_text(log)

    assert result.returncode == 0, log[-4000:]
    assert [line.split()[1] for line in log.splitlines() if line.startswith("Passed: ")] == scenarios
    assert "ms by Sequoia" in log
    assert (home / ".cache/sequoia/runtime").exists() == (first == "standalone")
    # Protégé only logs what a view's question throws.
    assert "at org.sequoiareasoner" not in log
    assert exported_parents(output / "exported.owl", "MixedStand") == {"Grove", "SeedSource"}
