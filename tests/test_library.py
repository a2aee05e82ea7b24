"""The library is what docs/python.md says: no more and no less."""

import inspect
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import pytest
from snippets import named, ontology

import sequoia
from sequoia import Lexicon, ReadError, Reasoner, model

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs/python.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^## `(.+?)`\n(.*?)(?=^## |\Z)", PAGE, re.M | re.S))
INSTANCES = {
    sequoia.Ontology: sequoia.Ontology,
    Lexicon: lambda: Lexicon(sequoia.Ontology()),
    Reasoner: lambda: Reasoner(sequoia.Ontology()),
    sequoia.Hierarchy: lambda: Reasoner(sequoia.Ontology()).classify(),
}


def parameters(target):
    if isinstance(target, type) and issubclass(target, model.Construct):
        return list(target.__match_args__)
    found = inspect.signature(target).parameters.values()
    return ["*" * (each.kind is each.VAR_POSITIONAL) + each.name for each in found if each.name != "self"]


def test_every_public_class_and_module_has_a_section():
    classes = {f"sequoia.{kind.__name__}" for kind in INSTANCES}
    assert set(SECTIONS) == {"sequoia", "sequoia.model", "sequoia.owlready", *classes}


@pytest.mark.parametrize("path", SECTIONS)
def test_names_and_parameters_are_as_listed(path):
    if sys.platform == "win32" and "owlready" in path:
        pytest.importorskip("owlready2")
    owner = pkgutil.resolve_name(path)
    cells = " ".join(re.findall(r"^\| (`.*?`) \|", SECTIONS[path], re.M))
    listed = dict(re.findall(r"`(\w+)(\(.*?\))?`", cells))
    for name, arguments in listed.items():
        if arguments:
            target = owner if name == owner.__name__ else getattr(owner, name)
            assert re.findall(r"[*\w]+", arguments) == parameters(target), name
    public = [name for name in dir(INSTANCES[owner]()) if name[0] != "_"] if owner in INSTANCES else owner.__all__
    assert set(listed) - {owner.__name__} == set(public)


def test_the_example_runs_and_type_checks(tmp_path):
    program = tmp_path / "example.py"
    program.write_text(re.search(r"```python\n(.*?)```", PAGE, re.S)[1])
    subprocess.run([sys.executable, program], cwd=ROOT, check=True, timeout=60)
    if sys.platform == "win32":
        pytest.importorskip("mypy")
    subprocess.run([sys.executable, "-m", "mypy", "--follow-imports=silent", program], cwd=ROOT, check=True)


def test_finding_entities():
    names = Lexicon(
        ontology(
            """SubClassOf(:C1 :Pet) AnnotationAssertion(rdfs:label :C1 "house cat"@en) ClassAssertion(:C1 :Pet)
            AnnotationAssertion(rdfs:label :C1 "Hauskatze"@de)"""
        )
    )
    assert {names.find(name) for name in ("house cat", "Hauskatze", "C1", ":C1", named("C1").iri)} == {named("C1")}
    assert (names.label(named("C1")), names.label(named("Pet"))) == ("house cat", "Pet")
    assert names.render(names.parse("Pet and not C1")) == "Pet and (not 'house cat')"
    assert names.find("Pet", model.Class) == named("Pet")
    with pytest.raises(ReadError, match=r"Class\(:Pet\) and NamedIndividual\(:Pet\)"):
        names.find("Pet")
    with pytest.raises(ReadError, match="did you mean 'house cat'"):
        names.find("horse cat")


@pytest.mark.parametrize(
    "call",
    [
        lambda _: Reasoner("zoo.ofn"),
        lambda _: Reasoner(sequoia.Ontology([named("A")])),
        lambda asked: asked.sub_classes("A"),
        lambda asked: asked.types(named("A")),
        lambda asked: asked.ranges(model.DataProperty("d")),
        lambda asked: asked.entails([model.SubClassOf(named("A"), named("B"))]),
        lambda asked: asked.add(named("A")),
    ],
)
def test_a_wrong_argument_is_refused_at_the_door(call):
    with pytest.raises(TypeError, match="wrong argument: expected"):
        call(Reasoner(sequoia.Ontology()))
