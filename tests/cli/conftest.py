import subprocess
import sys

import pytest


@pytest.fixture
def ontology(tmp_path):
    """Writes axioms to a file in the folder where the command runs."""

    def write(axioms, name="o.ofn"):
        text = f"Prefix(:=<http://e/>) Prefix(x:=<http://x/>) Ontology(\n{axioms}\n)"
        (tmp_path / name).write_text(text, encoding="utf-8", newline="\n")
        return name

    return write


@pytest.fixture
def sequoia(tmp_path):
    """Runs the command in a process of its own."""

    def run(*words, python=("-m", "sequoia"), **settings):
        settings = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **settings}
        return subprocess.run([sys.executable, *python, *words], cwd=tmp_path, encoding="utf-8", timeout=60, **settings)

    return run
