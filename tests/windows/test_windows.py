"""What is peculiar to Windows. `make test-windows` runs these under Wine."""

import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import pytest

import sequoia

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")

COMMAND = [sys.executable, "-m", "sequoia"]
IMPORTER = "Ontology(<urn:main> Import(<{}>))"
PART = "Ontology(Declaration(Class(<urn:Part>)))"
CATALOG = '<catalog><uri name="urn:part" uri="{}"/></catalog>'
# One axiom that keeps a compiled loop at work, until memory runs out.
ENDLESS = "Ontology(ClassAssertion(ObjectMinCardinality(3000000 <urn:r>) <urn:a>))"


def write(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, "utf-8")
    return file


def classes(file):
    return [axiom.entity.iri for axiom in sequoia.load(file).axioms]


def on_share(name):
    if not (server := os.environ.get("SEQUOIA_TEST_SERVER")):
        pytest.skip("needs a server with the shares `share` and `other`")
    with tempfile.TemporaryDirectory(" é", dir=rf"\\{server}\{name}") as folder:
        yield Path(folder)


@pytest.fixture
def share():
    yield from on_share("share")


@pytest.fixture
def other_share():
    yield from on_share("other")


SPELLINGS = {
    "relative": lambda file: "my%20parts/é.ofn",
    "with backslashes": lambda file: r"my parts\é.ofn",
    "a path": str,
    "as Python writes it": Path.as_uri,
    "as Java writes it": lambda file: f"file:{'/' if file.drive[1] == ':' else '//'}{file.as_posix()}",
    "in other case": lambda file: file.as_uri().replace(file.drive[-1], file.drive[-1].swapcase(), 1),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("place", ["tmp_path", "share"])
def test_a_catalog_leads_to_a_file(place, spelling, request):
    folder = request.getfixturevalue(place) / "Zoë's 100%"
    part = write(folder / "my parts/é.ofn", PART)
    write(folder / "catalog-v001.xml", '<catalog><nextCatalog catalog="next.xml"/></catalog>')
    write(folder / "next.xml", CATALOG.format(SPELLINGS[spelling](part).replace("100%/", "100%25/")))
    assert classes(write(folder / "main.ofn", IMPORTER.format("urn:part"))) == ["urn:Part"]


def test_an_import_and_an_archive_on_a_share(share):
    write(share / "sub/part.ofn", PART)
    assert classes(write(share / "main.ofn", IMPORTER.format("sub/part.ofn"))) == ["urn:Part"]
    with zipfile.ZipFile(share / "all.zip", "w") as archive:
        archive.writestr("main.ofn", IMPORTER.format("urn:part"))
        archive.writestr("catalog-v001.xml", CATALOG.format("sub/other.ofn"))
        archive.writestr("sub/other.ofn", PART)
    assert classes(share / "all.zip") == ["urn:Part"]


@pytest.mark.parametrize("start", ["file://", "file:////", "file:/%5C", "file:/%3F%3F/UNC/"])
def test_a_document_reaches_no_share_but_its_own(start, share, other_share, tmp_path):
    address = write(other_share / "far.ofn", PART).as_uri().replace("file://", start)
    for folder in (share, tmp_path):
        with pytest.raises(sequoia.ReadError, match="cannot import"):
            classes(write(folder / "main.ofn", IMPORTER.format(address)))


def test_pipes_are_binary_and_utf_8():
    text = 'Ontology(\r\nAnnotationAssertion(rdfs:comment <urn:Ж> "\x1a") SubClassOf(<urn:Ж> <urn:é>))'
    words = [*COMMAND, "classify", "-", "--format", "tsv", "--trace"]
    done = subprocess.run(words, input=text.encode("utf-16"), capture_output=True)
    assert done.stdout == "<\turn:é\thttp://www.w3.org/2002/07/owl#Thing\n<\turn:Ж\turn:é\n".encode()
    done = subprocess.run([*COMMAND, "classify", "Ж.ofn"], capture_output=True)
    assert done.stderr == "sequoia: Ж.ofn: No such file or directory\n".encode()


def test_output_to_a_file_with_accents_and_to_nul(tmp_path):
    file = write(tmp_path / "Ж é.ofn", PART)
    for output in (write(tmp_path / "é Ж.txt", "old"), "NUL"):
        subprocess.run([*COMMAND, "consistency", file, "-o", output], check=True)
    assert (tmp_path / "é Ж.txt").read_bytes() == b"consistent\n"


PEAK = """
import os, psutil
from sequoia.cli.main import main
leave = os._exit
os._exit = lambda code: (os.write(1, b"%d" % psutil.Process().memory_info().rss), leave(code))
main()
"""


@pytest.mark.parametrize("engine", ["calculus", "tableau"])
def test_max_memory_stops_a_compiled_loop(engine, tmp_path):
    words = ["consistency", write(tmp_path / "o.ofn", ENDLESS), "--max-memory", "200M", "--engine", engine]
    done = subprocess.run([sys.executable, "-c", PEAK, *words], capture_output=True)
    assert (done.returncode, done.stderr) == (5, b"sequoia: no answer within the memory limit of 200 MiB\n")
    assert int(done.stdout) < 1.5 * 200 * 2**20


CTRL_C = """
import ctypes, signal, sys, threading
from sequoia import Reasoner
from sequoia.cli.main import main

classify = Reasoner.classify
def interrupted(self):
    # As Windows does it: a new thread calls the C library's handler.
    start = ctypes.cast(getattr(ctypes.CDLL("ucrtbase"), "raise"), ctypes.c_void_p)
    timer = ctypes.c_void_p()
    ctypes.windll.kernel32.CreateTimerQueueTimer(ctypes.byref(timer), None, start, int(signal.SIGINT), 300, 0, 0)
    return classify(self)
Reasoner.classify = interrupted
main()
"""


@pytest.mark.parametrize(
    ("words", "status"), [(["-c", CTRL_C, "classify"], 130), (["-m", "sequoia", "classify", "--timeout", "1"], 5)]
)
def test_ctrl_c_and_a_timeout_end_endless_reasoning(words, status, pigeons):
    done = subprocess.run([sys.executable, *words, pigeons], capture_output=True, timeout=120)
    assert (done.returncode, done.stdout) == (status, b""), done.stderr
