"""The `sequoia:` commands in real ROBOT, against their namesakes with HermiT."""

import random
import re
import shlex
import shutil

import pytest
from jvm import COMMAND, FOREST, ROOT, call, without_python
from robot_calls import MAIN, installed, java, running

import sequoia
from sequoia.model import NOTHING, THING, Class, LogicalAxiom, SubClassOf

pytestmark = pytest.mark.hosts

BASE = "http://example.org/forest#"
COMMANDS = [["reason"], ["reduce", "-c", "true"], ["materialize"], ["explain", "-a", "MixedStand SubClassOf Grove"]]
TREES = "\n".join(FOREST.read_text().splitlines()[2:-1])
COHERENT = "\n".join(line for line in TREES.splitlines() if ":ConeBearingOak" not in line)
INDIVIDUALS = "ClassAssertion(:Grove :giantForest) ObjectPropertyAssertion(:growsIn :sherman :giantForest)"
RULE = """DLSafeRule(Body(ObjectPropertyAtom(:hasTree Variable(:x) Variable(:y)) ClassAtom(:Grove Variable(:x)))
    Head(ClassAtom(:Landmark Variable(:y))))"""
PARTS = """
    TransitiveObjectProperty(:partOf) SubObjectPropertyOf(:partOf :near) ObjectPropertyRange(:feeds :Organ)
    ReflexiveObjectProperty(:resembles) Declaration(Class(:Unused)) Declaration(Class(owl:Thing))
    SubClassOf(:Leaf :Organ) SubClassOf(:Needle :Leaf) SubClassOf(:Needle :Organ) EquivalentClasses(:Twig :Sprig)
    SubClassOf(:Scale :Leaf) SubClassOf(Annotation(rdfs:comment "checked") :Scale :Organ)
    SubClassOf(:Leaf ObjectSomeValuesFrom(:partOf :Twig)) SubClassOf(:Twig ObjectSomeValuesFrom(:partOf :Crown))
    SubClassOf(:Leaf ObjectSomeValuesFrom(:partOf :Crown)) SubClassOf(:Leaf ObjectSomeValuesFrom(:near :Twig))
    SubClassOf(:Root ObjectMinCardinality(2 :feeds)) EquivalentClasses(:CrownPart ObjectSomeValuesFrom(:partOf :Crown))
    SubClassOf(ObjectIntersectionOf(:Leaf :Dry) ObjectSomeValuesFrom(:partOf :Twig))
"""
FAULTS = f"""{TREES}
    SubClassOf(:Hybrid :ConeBearingOak) SubClassOf(:Orchard ObjectSomeValuesFrom(:hasTree :Hybrid))
    SubClassOf(:Nut :Cone) SubClassOf(Annotation(rdfs:comment "doubtful") :Nut :Acorn)
    AnnotationAssertion(rdfs:label :Nut "pine nut") AnnotationAssertion(rdfs:label :Grove "grove")
"""


@pytest.fixture(scope="module")
def robot(tmp_path_factory):
    with running(tmp_path_factory.mktemp("home")) as run:
        yield run


@pytest.fixture
def write(tmp_path):
    def document(axioms, name="forest"):
        path = tmp_path / f"{name}.ofn"
        path.write_text(f"Prefix(:=<{BASE}>) Ontology(<http://example.org/{name}>\n{axioms}\n)")
        return path

    return document


@pytest.fixture
def agreed(robot, tmp_path):
    """The output of a command in a chain, which must be that of its namesake."""

    def output(source, command, *options, then=("convert",)):
        texts = []
        for words in [f"sequoia:{command}"], [command, "-r", "hermit"]:
            file = tmp_path / f"{len(texts)}.ofn"
            status, said = robot("merge", "-c", "false", "-i", source, *words, *options, *then, "-o", file)
            assert status == 0, said
            # ROBOT makes up a name for the ontology of `explain`.
            texts.append(re.sub(r"^Prefix\(:=<urn:unnamed:.*\n|<urn:unnamed:.*>\n", "", file.read_text(), flags=re.M))
        assert texts[0] == texts[1]
        return texts[0]

    return output


def logical(path):
    return {axiom for axiom in sequoia.load(path).axioms if isinstance(axiom, LogicalAxiom)}


def test_the_manuals_lines_for_an_odk_makefile(write, tmp_path):
    changes = (ROOT / "docs/robot.md").read_text("utf-8").partition("```diff\n")[2].partition("```")[0]
    part_of = "<http://purl.obolibrary.org/obo/BFO_0000050>"
    source = write(PARTS.replace(":partOf", part_of).replace("EquivalentClasses(:CrownPart", "SubClassOf(:CrownPart"))
    # What the generated Makefile defines.
    frame = [
        "export ROBOT_PLUGINS_DIRECTORY = tmp/plugins",
        f"ONT = forest\nONTBASE = http://example.org\nEDIT_PREPROCESSED = {source.name}\nREDUCE_OPTIONS = -s true",
        f"ROBOT_RELEASE_IMPORT_MODE = {shlex.join([*java(tmp_path), MAIN])} merge --input $<",
        ".PHONY: all_robot_plugins custom_robot_plugins\nall_robot_plugins: custom_robot_plugins",
    ]
    lines = [line[1:] for line in changes.splitlines() if not line.startswith("-")]
    (tmp_path / "Makefile").write_text("\n".join([*frame, *lines, ""]))
    environment = without_python(tmp_path)
    (tmp_path / "tools/sequoia-jvm").symlink_to(COMMAND)
    done = call(shutil.which("make"), "forest-full.owl", cwd=tmp_path, env=environment, timeout=300)
    assert done.returncode == 0, done.stdout + done.stderr
    result, names = logical(tmp_path / "forest-full.owl"), sequoia.Lexicon(sequoia.load(source))
    assert names.parse_axiom(f"Leaf SubClassOf: {part_of} some Sprig") in result
    assert names.parse_axiom("Leaf SubClassOf: near some Twig") not in result


def test_a_failure_on_the_command_line_gives_status_1(tmp_path):
    done = call(*java(tmp_path), MAIN, "sequoia:reason", "-r", "Sequoia", "-i", FOREST, env=installed(tmp_path))
    assert (done.returncode, f"unsatisfiable: {BASE}ConeBearingOak" in done.stdout + done.stderr) == (1, True)


@pytest.mark.parametrize(
    ("options", "inferred"),
    [
        (["-a", "true"], '"true") :MixedStand :Grove)'),
        (
            ["-n", "true", "-d", "true", "-T", "true", "-A", "SubClass ClassAssertion PropertyAssertion"],
            ":hasTree :giantForest :sherman)",
        ),
    ],
)
def test_reason(options, inferred, agreed, write):
    assert inferred in agreed(write(COHERENT + INDIVIDUALS), "reason", *options)


def test_reason_with_a_rule(robot, write, tmp_path):
    source = write(COHERENT + INDIVIDUALS + RULE)
    status, said = robot("sequoia:reason", "-i", source, "-A", "ClassAssertion", "-o", tmp_path / "out.ofn")
    assert (status, "left out" in said) == (0, False), said
    assert "ClassAssertion(:Landmark :sherman)" in (tmp_path / "out.ofn").read_text()


@pytest.mark.parametrize(
    ("options", "kept"),
    [
        ([], {"near"}),
        (["--include-subproperties", "true"], set()),
        (["--preserve-annotated-axioms", "true"], {"near", "annotated"}),
        (["--named-classes-only", "true"], {"near", "transitive", "general"}),
    ],
)
def test_reduce(options, kept, agreed, write):
    redundant = {
        "named": "SubClassOf(:Needle :Organ)",
        "annotated": ":Scale :Organ)",
        "near": "SubClassOf(:Leaf ObjectSomeValuesFrom(:near :Twig))",
        "transitive": "SubClassOf(:Leaf ObjectSomeValuesFrom(:partOf :Crown))",
        "general": "SubClassOf(ObjectIntersectionOf(",
    }
    result = agreed(write(PARTS), "reduce", *options)
    assert {kind for kind, axiom in redundant.items() if axiom in result} == kept


@pytest.mark.parametrize(
    ("axioms", "options", "added"),
    [
        (PARTS, [], "SubClassOf(:Leaf ObjectSomeValuesFrom(:partOf :Sprig))"),
        (PARTS, ["--term", f"{BASE}feeds", "-t", f"{BASE}absent"], ":Root ObjectSomeValuesFrom(:feeds :Organ))"),
        (PARTS, ["--prefix", f"f: {BASE}", "-t", "f:near", "-a", "true", "-s", "false"], "(:near :Sprig))"),
        (COHERENT + INDIVIDUALS, [], "SubClassOf(:Grove ObjectSomeValuesFrom(:hasTree :GroveTree))"),
    ],
    ids=["all", "terms", "prefix", "expressive"],
)
def test_materialize(axioms, options, added, agreed, write):
    assert added not in axioms
    assert added in agreed(write(axioms), "materialize", *options)


def test_materialize_with_a_term_file(agreed, write, tmp_path):
    (tmp_path / "terms.txt").write_text(f"{BASE}feeds # a comment\n")
    result = agreed(write(PARTS), "materialize", "--term-file", tmp_path / "terms.txt")
    assert ("(:feeds :Organ))" in result, "(:partOf :Sprig)" in result) == (True, False)


def test_materialize_warns_that_a_new_ontology_is_discarded(robot, agreed, write):
    assert "(:partOf :Sprig)" not in agreed(write(PARTS), "materialize", "-n", "true")
    assert "unchanged" in robot("sequoia:materialize", "-i", write(PARTS), "-n", "true").said


@pytest.mark.parametrize("then", [["convert"], ["merge"]])
def test_materialize_with_an_import(then, agreed, write, tmp_path):
    write(PARTS, "parts")
    entry = '<uri name="http://example.org/parts" uri="parts.ofn"/>'
    catalog = f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entry}</catalog>'
    (tmp_path / "catalog-v001.xml").write_text(catalog)
    own = "SubClassOf(:Bud ObjectIntersectionOf(:Organ ObjectSomeValuesFrom(:partOf :Sprig))) SubClassOf(:Leaf :Green)"
    result = agreed(write(f"Import(<http://example.org/parts>) {own}"), "materialize", then=then)
    assert "SubClassOf(:Bud ObjectSomeValuesFrom(:partOf :Sprig))" in result
    assert ("SubClassOf(:Leaf ObjectSomeValuesFrom(:partOf :Sprig))" in result) == (then == ["merge"])


def test_materialize_in_a_hierarchy_that_is_large_enough_to_be_pruned(agreed, write):
    chance = random.Random(1)
    axioms = [f"SubClassOf(:C{n} :C{(n - 1) // 3})" for n in range(1, 300)]
    for p, fillers in ("p", range(40, 67)), ("q", range(1, 300)):
        for _ in range(12):
            link = f"ObjectSomeValuesFrom(:{p} :C{chance.choice(fillers)})"
            axioms.append(f"SubClassOf(:C{chance.randrange(300)} ObjectIntersectionOf(:Linked {link}))")
    result = agreed(write(f"Declaration(ObjectProperty(:unused)) {' '.join(axioms)}"), "materialize")
    assert len(re.findall(r"^SubClassOf\(:C\d+ ObjectSomeValuesFrom", result, re.M)) > 20


def sections(path):
    """The lines of each explanation, and of the summary, in any order."""
    parts = re.split(r"\n(?=#)", path.read_text())
    return sorted(sorted(line.strip() for line in part.splitlines() if line) for part in parts)


@pytest.mark.parametrize(
    ("options", "premise"),
    [
        (["--axiom", "'pine nut' SubClassOf owl:Nothing"], 'SubClassOf(Annotation(rdfs:comment "doubtful")'),
        (["--axiom", "Sequoia SubClassOf bears some Cone", "--max", "5"], "Sequoia>"),
        (["--axiom", "Oak SubClassOf grove"], "Ontology("),
        (["--mode", "inconsistency"], "Ontology("),
        *(
            (["--mode", "unsatisfiability", "--unsatisfiable", choice, "--max", "9"], premise)
            for choice, premise in [
                ("all", "Orchard>"),
                ("root", '"pine nut"'),
                ("most_general", "Orchard>"),
                ("random:2", "Hybrid>"),
                ("list", "Ontology("),
            ]
        ),
    ],
)
def test_explain(options, premise, agreed, robot, write, tmp_path):
    """Each case asks for all the explanations that there are, so the two must find the same."""
    source, ours, theirs = write(FAULTS), tmp_path / "ours.md", tmp_path / "theirs.md"
    assert premise in agreed(source, "explain", *options, "--explanation", theirs)
    assert robot("sequoia:explain", "-i", source, *options, "-e", ours).status == 0
    assert sections(ours) == sections(theirs)


def test_the_output_of_explain_itself_is_the_input(agreed, write):
    assert ":GroveTree" in agreed(write(FAULTS), "explain", "--axiom", "Nut SubClassOf Cone", then=[])


@pytest.mark.parametrize(
    ("axioms", "options", "conclusion"),
    [
        (TREES, ["-a", "SequoiaOakStand SubClassOf Grove"], "SequoiaOakStand SubClassOf: Grove"),
        (f"{TREES} ClassAssertion(:ConeBearingOak :odd)", ["-M", "inconsistency"], SubClassOf(THING, NOTHING)),
        (TREES, ["-M", "unsatisfiability"], SubClassOf(Class(f"{BASE}ConeBearingOak"), NOTHING)),
        (TREES + INDIVIDUALS + RULE, ["-a", "sherman Type: Landmark"], "sherman Type: Landmark"),
        (f"{PARTS} SubObjectPropertyOf(:in :partOf)", ["-a", "in SubPropertyOf: near"], "in SubPropertyOf: near"),
    ],
    ids=["entailment", "inconsistency", "unsatisfiability", "rule", "property"],
)
def test_an_explanation_is_valid_and_minimal(axioms, options, conclusion, robot, write, tmp_path):
    source, out = write(axioms), tmp_path / "out.ofn"
    status, said = robot("sequoia:explain", "-i", source, *options, "-e", tmp_path / "why.md", "convert", "-o", out)
    assert status == 0, said
    if isinstance(conclusion, str):
        conclusion = sequoia.Lexicon(sequoia.load(source)).parse_axiom(conclusion)
    premises = logical(out)
    assert sequoia.Reasoner(sequoia.Ontology(list(premises))).entails(conclusion)
    assert not any(sequoia.Reasoner(sequoia.Ontology(list(premises - {one}))).entails(conclusion) for one in premises)
    assert len(re.findall(r"^ +- ", (tmp_path / "why.md").read_text(), re.M)) == len(premises)


@pytest.mark.parametrize(
    ("axioms", "words", "message"),
    [
        ("", ["reason"], f"unsatisfiable: {BASE}ConeBearingOak"),
        ("", ["reason", "-e", "some"], "must be one of"),
        ("", ["reason", "-n", "true", "-m", "true"], "only one of"),
        ("", ["materialize"], f"unsatisfiable: {BASE}ConeBearingOak"),
        ("ClassAssertion(owl:Nothing :odd)", ["materialize"], "inconsistent"),
        ("ClassAssertion(owl:Nothing :odd)", ["explain", "-M", "unsatisfiability"], "use --mode inconsistency"),
        ("", ["explain"], "give the --axiom"),
        ("", ["explain", "-a", "Oak SubClassOf Palm"], "Palm"),
        ("", ["explain", "-M", "why"], "--mode must be one of"),
        ("", ["explain", "-M", "inconsistency", "--max", "0"], "--max must be a whole number"),
        ("", ["explain", "-M", "unsatisfiability", "-u", "some"], "--unsatisfiable must be one of"),
        ("", ["explain", "-M", "unsatisfiability", "-u", "random:"], "random:n must be a whole number"),
        *(("", [*command, "--reasoner", "elk"], "always uses Sequoia") for command in COMMANDS),
    ],
)
def test_fails_with_a_reason(axioms, words, message, robot, write, tmp_path):
    status, said = robot(f"sequoia:{words[0]}", *words[1:], "-i", write(TREES + axioms), "-o", tmp_path / "out.ofn")
    assert (status, message in said) == (1, True), said
    assert not (tmp_path / "out.ofn").exists()


@pytest.mark.parametrize("words", COMMANDS, ids=lambda words: words[0])
def test_leaves_an_axiom_out_only_when_lenient(words, robot, write, tmp_path):
    source = write(f"{COHERENT} SubClassOf(:Stand ObjectMaxCardinality(5 :yields)) SubClassOf(:MixedStand :Stand)")
    command = [f"sequoia:{words[0]}", *words[1:], "-i", source]
    status, said = robot(*command)
    assert (status, "ObjectMaxCardinality(5" in said) == (1, True)
    status, said = robot(*command, "--lenient", "true", "convert", "-o", tmp_path / "out.ofn")
    assert (status, said.count("ObjectMaxCardinality(5")) == (0, 1), said
    mixed, grove, stand = (Class(BASE + name) for name in ("MixedStand", "Grove", "Stand"))
    result = logical(tmp_path / "out.ofn")
    if words[0] == "explain":
        assert sequoia.Reasoner(sequoia.Ontology(list(result))).entails(SubClassOf(mixed, grove))
    elif words[0] == "reduce":
        assert SubClassOf(mixed, stand) not in result
    else:
        assert SubClassOf(mixed, grove) in result
