import os
from pathlib import Path

import pytest
from jvm import COMMAND, OWLAPI, call, path


@pytest.fixture(scope="session")
def jar():
    result = call(COMMAND, "classpath")
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


@pytest.fixture(scope="session")
def classes(tmp_path_factory, jar):
    # The Java that runs under Wine has no compiler.
    if ready := os.environ.get("SEQUOIA_TEST_CLASSES"):
        return Path(ready).absolute()
    folder = tmp_path_factory.mktemp("with spaces")
    sources = Path(__file__).with_name("programs").glob("*.java")
    result = call("javac", "-Xlint:all", "-Werror", "-cp", path(jar, OWLAPI), "-d", folder, *sources)
    assert result.returncode == 0, result.stderr
    return folder
