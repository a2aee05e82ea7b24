"""The jar and its POM, as Gradle publishes them. `make test-hosts` does that into the build folder."""

from importlib.metadata import version
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jvm import BUILD, COMMAND, call

pytestmark = pytest.mark.hosts


def test_the_repository_has_both_jars_and_a_pom_that_leaves_owl_api_to_the_user():
    release = version("sequoia-reasoner")
    stem = BUILD / f"maven/org/sequoiareasoner/sequoia-owlapi/{release}/sequoia-owlapi-{release}"
    assert Path(f"{stem}.jar").read_bytes() == Path(call(COMMAND, "classpath").stdout.strip()).read_bytes()
    assert Path(f"{stem}-standalone.jar").read_bytes() == (BUILD / "dist/sequoia-standalone.jar").read_bytes()
    pom = ElementTree.parse(f"{stem}.pom")
    assert pom.findtext("{*}version") == release
    assert pom.findall(".//{*}dependency") == []
