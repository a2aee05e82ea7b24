"""What the standalone jar holds, and its descriptor for the registry of Protégé plugins."""

import zipfile
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
from jvm import COMMAND, STANDALONE, call

pytestmark = pytest.mark.hosts


def entries(jar):
    with zipfile.ZipFile(jar) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def test_it_is_the_plain_jar_with_runtimes_and_their_licences():
    plain, standalone = entries(call(COMMAND, "classpath").stdout.strip()), entries(STANDALONE)
    assert next(iter(standalone)) == "META-INF/MANIFEST.MF"
    assert all(standalone[name] == data for name, data in plain.items() if name != "META-INF/MANIFEST.MF")
    assert all(name.startswith(("sequoia-runtime/", "META-INF/licences/")) for name in standalone.keys() - plain.keys())
    assert b"PYTHON SOFTWARE FOUNDATION LICENSE" in standalone["META-INF/licences/cpython.txt"]
    notice = standalone["META-INF/licences/NOTICE.txt"].decode()
    others = [name.rpartition("/")[2] for name in standalone if "/licences/" in name and "NOTICE" not in name]
    assert [name for name in others if name not in notice] == []


def test_four_platforms_fit_into_60_mb():
    platforms = sum(name.endswith(".list") for name in entries(STANDALONE))
    assert STANDALONE.stat().st_size * 4 / platforms <= 60e6


def test_the_descriptor_names_the_bundle_and_leads_to_it():
    lines = STANDALONE.with_name("update.properties").read_text().splitlines()
    descriptor = dict(line.split("=", 1) for line in lines)
    manifest = entries(STANDALONE)["META-INF/MANIFEST.MF"].decode().splitlines()
    assert f"Bundle-SymbolicName: {descriptor['id']};singleton:=true" in manifest
    assert f"Bundle-Version: {descriptor['version']}" in manifest
    assert STANDALONE.samefile(url2pathname(urlsplit(descriptor["download"]).path))
    assert STANDALONE.with_name("readme.html").samefile(url2pathname(urlsplit(descriptor["readme"]).path))
