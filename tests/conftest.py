import signal
import sys

import pytest

# A run in the background inherits an ignored SIGINT, and would pass that on to the processes that tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)

if sys.platform == "win32":
    import _winapi

    # Wine 8 lacks it, and shutil does without.
    vars(_winapi).pop("CopyFile2", None)
    # The random tester forks, and `sequoia compare` refuses Windows.
    collect_ignore = [f"fuzz/test_{name}.py" for name in ("fuzz", "faults", "queries", "walks")]
    collect_ignore += ["compare/test_compare.py", "compare/test_cluster.py"]
    # These need a Unix shell, Xvfb, a Java compiler, or a package that has no wheel.
    collect_ignore += ["test_manual.py", "hosts", "bridge/test_main_method.py", "compare/test_ore.py"]
    collect_ignore += ["syntax/test_with_owl_api.py", "test_owlready.py"]


@pytest.fixture
def pigeons(tmp_path):
    """21 pigeons in 20 holes: classifying that never ends."""
    places = [[f":P{pigeon}H{hole}" for hole in range(20)] for pigeon in range(21)]
    axioms = [f"SubClassOf(:Hard ObjectUnionOf({' '.join(choices)}))" for choices in places]
    axioms += [f"DisjointClasses({' '.join(rivals)})" for rivals in zip(*places, strict=True)]
    file = tmp_path / "pigeons.ofn"
    file.write_text(f"Prefix(:=<urn:test:>) Ontology({' '.join(axioms)})")
    return file
