"""What each command asks of the reasoner. The larger ones are imported only when they are called."""

from __future__ import annotations

from sequoia.cli.formats import hierarchy_lines, json_lines
from sequoia.cli.messages import tell
from sequoia.cli.run import Answer, Run
from sequoia.errors import InconsistentOntologyError, UsageError
from sequoia.model import LogicalAxiom
from sequoia.reasoner import profile_of

SYNTAXES = ("functional", "owlxml", "rdfxml", "turtle")
FACTS = ("types", "all-types", "object-values", "data-values", "same")


def classify(run: Run) -> Answer:
    wants_axioms = _wants_axioms(run)
    if not run.reasoner().is_consistent():
        tell(_pointing_to_explain(run, "the ontology is inconsistent"))
        return consistency(run)
    if run.options["properties"]:
        from sequoia.cli.commands.properties import answer

        return answer(run, wants_axioms)
    hierarchy = run.reasoner().classify()
    if empty := len(hierarchy.members[hierarchy.BOTTOM]) - 1:
        finding = "1 class is unsatisfiable" if empty == 1 else f"{empty} classes are unsatisfiable"
        tell(_pointing_to_explain(run, finding))
    if wants_axioms:
        from sequoia.cli.formats import inferred

        return Answer(True, lambda: inferred.document(inferred.classes(hierarchy), run.ontology, run.options))
    if run.options["format"] == "tsv":
        return Answer(True, lambda: hierarchy_lines(hierarchy))
    from sequoia.cli.formats.hierarchy import FORMATS

    return Answer(True, lambda: FORMATS[run.options["format"]](hierarchy, run.ontology))


def realize(run: Run) -> Answer:
    from sequoia.cli.formats.types import FORMATS

    wants_axioms = _wants_axioms(run)
    if not run.reasoner().is_consistent():
        return consistency(run)
    parts = set(FACTS if run.options["all"] else run.options["show"])
    if parts - {"types"}:
        from sequoia.cli.commands.realize import answer

        return answer(run, parts, wants_axioms)
    hierarchy, types = run.reasoner().classify(), run.reasoner().realize()
    if wants_axioms:
        from sequoia.cli.formats import inferred

        return Answer(True, lambda: inferred.document(inferred.types(types, hierarchy), run.ontology, run.options))
    return Answer(True, lambda: FORMATS[run.options["format"]](types, hierarchy, run.ontology))


def consistency(run: Run) -> Answer:
    return _verdict(run, run.reasoner().is_consistent(), "consistent", ("inconsistent", "consistent"))


def satisfiable(run: Run) -> Answer:
    from sequoia.cli.operands import class_operand

    expression = class_operand(run.options["class"], run.ontology)
    holds = run.reasoner().is_satisfiable(expression)
    if not holds and not run.reasoner().is_consistent():
        tell("the ontology is inconsistent, so no class is satisfiable")
    return _verdict(run, holds, "satisfiable", ("unsatisfiable", "satisfiable"))


def entails(run: Run) -> Answer:
    from sequoia.cli.commands.conclusion import conclusion_of

    axioms = conclusion_of(run)
    holds = run.reasoner().entails(*axioms)
    if not any(isinstance(axiom, LogicalAxiom) for axiom in axioms):
        tell("the conclusion has no logical axiom, so any ontology entails it")
    elif holds and not run.reasoner().is_consistent():
        tell("the ontology is inconsistent, so it entails everything")
    return _verdict(run, holds, "entailed", ("false", "true"))


def query(run: Run) -> Answer:
    from sequoia.cli.commands.query import answer

    try:
        return answer(run)
    except InconsistentOntologyError:
        return consistency(run)


def sparql(run: Run) -> Answer:
    from sequoia.cli.commands.sparql import answer

    try:
        return answer(run)
    except InconsistentOntologyError as error:
        finding = "the ontology is inconsistent, so everything would be an answer"
        raise InconsistentOntologyError(_pointing_to_explain(run, finding)) from error


def explain(run: Run) -> Answer:
    from sequoia.cli.commands.explain import answer

    return answer(run)


def profile(run: Run) -> Answer:
    from sequoia.cli.formats.profile import FORMATS

    found = profile_of(run.ontology)
    return Answer(True, lambda: FORMATS[run.options["format"]](found, run.ontology))


def _pointing_to_explain(run: Run, finding: str) -> str:
    path = run.options["file"]
    # Importing shlex would take longer than classifying a small ontology.
    if not all(character.isalnum() or character in "/._-" for character in path):
        import shlex

        path = shlex.quote(path)
    flags = "".join([f" --{flag}" for flag in ("lenient", "offline") if run.options[flag]])
    return f"{finding}; to see why, run: sequoia explain {path}{flags}"


def _wants_axioms(run: Run) -> bool:
    if run.options["merge"] and run.options["format"] not in SYNTAXES:
        raise UsageError(f"--merge needs an OWL syntax as --format: {', '.join(SYNTAXES)}")
    return run.options["format"] in SYNTAXES


def _verdict(run: Run, holds: bool, key: str, words: tuple[str, str]) -> Answer:
    return Answer(holds, lambda: json_lines({key: holds}) if run.options["format"] == "json" else [words[holds]])
