"""`sequoia-jvm install-plugin`, and what `sequoia-jvm protege` checks first. tests/hosts runs the real hosts."""

import sys
from pathlib import Path

import pytest
from jvm import COMMAND, OFFLINE, call, without_python


@pytest.fixture
def hollow_protege(tmp_path):
    for name in ("conf/config.xml", "bundles/protege-launcher.jar"):
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).touch()


@pytest.mark.parametrize(
    ("words", "folder"), [([], ".Protege/plugins"), (["--robot"], ".robot/plugins"), (["my plugins"], "my plugins")]
)
def test_installs_the_jar_over_an_old_one_and_records_python(words, folder, jar, tmp_path):
    copy = tmp_path / folder / "sequoia.jar"
    copy.parent.mkdir(parents=True)
    copy.write_text("old")
    result = call(COMMAND, "install-plugin", *words, cwd=tmp_path, env=without_python(tmp_path))
    assert result.returncode == 0, result.stderr
    assert list(copy.parent.iterdir()) == [copy]
    assert copy.read_bytes() == Path(jar).read_bytes()
    assert Path((tmp_path / ".sequoia/python").read_text().strip()).parent == Path(sys.executable).parent


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["install-plugin", "conf/config.xml"], 1, f"cannot write {Path('conf/config.xml/sequoia.jar')}"),
        (["install-plugin", "--eclipse"], 2, "unknown command"),
        (["protege"], 2, "needs the folder"),
        (["protege", "conf"], 1, "conf is not a Protégé 5.6 folder"),
        (["protege", ".", "missing.owl"], 1, "there is no file missing.owl"),
    ],
)
@pytest.mark.usefixtures("hollow_protege")
def test_mistakes_get_a_message_and_install_nothing(words, status, message, tmp_path):
    result = call(COMMAND, *words, cwd=tmp_path, env=without_python(tmp_path))
    assert result.returncode == status
    assert message in result.stderr
    assert not list(tmp_path.glob(".*"))


@pytest.mark.usefixtures("hollow_protege")
def test_protege_installs_the_plugin_only_if_it_is_missing(tmp_path):
    environment = {**without_python(tmp_path), "DISPLAY": "unused"}
    first, second = (call(COMMAND, "protege", tmp_path, OFFLINE, env=environment).stderr for _ in range(2))
    assert f"Installed {tmp_path / '.Protege/plugins/sequoia.jar'}" in first
    assert second == "sequoia-jvm: class org.protege.osgi.framework.Launcher is not on the class path\n"
