"""The commands with their operands and options. To add one, give it a row here and a function in `answers`."""

from __future__ import annotations

from sequoia.cli.arguments import Command, Option, count, memory_size, parse_plain, seconds
from sequoia.cli.commands import answers
from sequoia.reasoner import ENGINES, STRATEGIES, SWITCHES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from sequoia.cli.run import Options

_ENGINE_OPTIONS = ("trace", "engine", "strategy", "disable")


def _options(*formats: str) -> list[Option]:
    """The options of every command that reasons. The first format is the default."""
    return [
        Option("--format", choices=formats, default=formats[0], summary="how to write the answer"),
        Option("-o", "--output", value="PATH", summary="write the answer to this file, whole or not at all"),
        Option("--lenient", summary="leave out unsupported axioms and missing imports, list them, and go on"),
        Option("--offline", summary="download no import; use only local files and the cache"),
        Option("--timeout", value="SECONDS", convert=seconds, summary="give up when the run has taken this long"),
        Option("--max-memory", value="SIZE", convert=memory_size, summary="give up at this much memory, such as 4G"),
        Option("--stats", summary="report time by phase, sizes and inferences by rule on standard error"),
        Option("--trace", summary="print each inference on standard error"),
        Option("--engine", choices=ENGINES, default=ENGINES[0], summary="force one engine instead of sharing the work"),
        Option("--strategy", choices=STRATEGIES, default=STRATEGIES[0], summary="how to choose contexts"),
        Option(
            "--disable",
            value="SWITCH",
            choices=SWITCHES,
            repeats=True,
            summary=f"turn off an optimisation; may be repeated: {', '.join(SWITCHES)}",
        ),
    ]


_PROPERTIES = Option("--properties", summary="compute the object and data property hierarchies instead")
_FILE = {"file": "an ontology in any of the usual syntaxes, or - for standard input"}
_MERGE = Option("--merge", summary="with an OWL syntax as the format, write the input too")
_CLASS = {"class": "a label, a name or an IRI, or a class expression in Manchester or functional syntax"}
_CONCLUSION = {"conclusion": "a file with the axioms, or an axiom such as 'A SubClassOf: B' or 'SubClassOf(:A :B)'"}
_PARTS = ("equivalents", "superclasses", "subclasses", "instances")
_VERDICT_OPTIONS = _options("text", "tsv", "json")

# Commands that read their own command line, in `main` of the module with their name.
TOOLS = {
    "ore": "answer a call of the ORE 2015 competition framework",
    "compare": "run several reasoners on a folder of ontologies, and compare times and answers",
}

COMMANDS = {
    "classify": Command(
        "compute the class hierarchy",
        answers.classify,
        _FILE,
        [*_options("tree", "tsv", "json", "dot", *answers.SYNTAXES), _PROPERTIES, _MERGE],
        [
            "zoo.owl",
            "zoo.owl --format tsv -o zoo.tsv",
            "zoo.owl --format turtle --merge -o reasoned.ttl",
            "zoo.owl --properties",
            "zoo.owl --lenient --timeout 60 --max-memory 4G",
        ],
        annotations="shown labels",
    ),
    "realize": Command(
        "compute the types of the individuals, and on request their values and equalities",
        answers.realize,
        _FILE,
        [
            Option(
                "--show", choices=answers.FACTS, repeats=True, summary="what to list; may be repeated (default: types)"
            ),
            Option("--all", summary="list all types, all property values and the same individuals"),
            *_options("text", "tsv", "json", *answers.SYNTAXES),
            _MERGE,
        ],
        ["zoo.owl", "zoo.owl --show data-values --format json", "zoo.owl --all --format turtle --merge -o all.ttl"],
        annotations="shown labels",
    ),
    "consistency": Command(
        "decide whether the ontology has a model",
        answers.consistency,
        _FILE,
        _VERDICT_OPTIONS,
        ["zoo.owl"],
        annotations="none",
    ),
    "satisfiable": Command(
        "decide whether a class can have an instance",
        answers.satisfiable,
        _FILE | _CLASS,
        _VERDICT_OPTIONS,
        ["zoo.owl 'house cat'"],
        annotations="labels",
    ),
    "entails": Command(
        "decide whether some axioms follow from the ontology",
        answers.entails,
        _FILE | _CONCLUSION,
        _VERDICT_OPTIONS,
        ["zoo.owl 'Kitten SubClassOf: Pet'", "zoo.owl expected.owl"],
        annotations="labels",
    ),
    "query": Command(
        "list the equivalents, superclasses, subclasses and instances of a class expression",
        answers.query,
        _FILE | _CLASS,
        [
            Option("--show", choices=_PARTS, repeats=True, summary="list only this part; may be repeated"),
            Option("--direct", summary="list only the direct superclasses, subclasses and instances"),
            *_VERDICT_OPTIONS,
        ],
        ["zoo.owl 'Pet and eats some Fish'", "zoo.owl Pet --show subclasses --direct"],
        annotations="labels",
    ),
    "sparql": Command(
        "answer a SPARQL query with all that the ontology entails",
        answers.sparql,
        _FILE | {"query": "SELECT, ASK or CONSTRUCT: the text, a file with it, or - for standard input"},
        _options("text", "tsv", "csv", "json", "xml", "turtle", "ntriples"),
        ["zoo.owl 'SELECT * { ?x a :Pet }'", "zoo.owl pets.rq --format csv -o pets.csv"],
    ),
    "explain": Command(
        "show why an axiom follows, or else why the ontology is inconsistent or classes or properties are empty",
        answers.explain,
        _FILE | _CONCLUSION,
        [
            Option("--all", summary="give every explanation"),
            Option("--limit", value="N", convert=count, summary="give up to this many explanations, instead of one"),
            *_options("text", "json"),
        ],
        ["zoo.owl", "zoo.owl 'Cat SubClassOf: Pet' --limit 3"],
        optional="conclusion",
        annotations="labels",
    ),
    "profile": Command(
        "report size, expressivity, OWL 2 profiles and what is outside OWL 2 DL",
        answers.profile,
        _FILE,
        [option for option in _options("text", "json") if option.name not in _ENGINE_OPTIONS],
        ["zoo.owl", "zoo.owl --format json"],
    ),
}


def parse(words: Sequence[str]) -> tuple[Command, Options]:
    """The command, and its operands and options by name. Raises SystemExit after help or a usage error."""
    command = COMMANDS.get(words[0]) if words else None
    if command and (options := parse_plain(words[1:], command)) is not None:
        return command, options
    from sequoia.cli.usage import parse_in_full

    return parse_in_full(words, COMMANDS, TOOLS)
