"""Reading without some annotations must change nothing else."""

from sequoia import SequoiaError
from sequoia import model as m
from sequoia.model.vocabulary import LABEL
from sequoia.syntax.load import read_document

WANTED = ((), (LABEL,))


def outcome(data, source, wanted, compared):
    """The error, or all that a call which needs only the assertions of `compared` may depend on."""
    try:
        read = read_document(data, source, offline=True, wanted=wanted)
    except SequoiaError as error:
        return type(error), str(error)
    axioms = [axiom for axiom in read.axioms if type(axiom) is not m.AnnotationAssertion or axiom.property in compared]
    departures = [each for each in read.departures if type(each.axiom) is not m.AnnotationAssertion]
    return axioms, departures, read.warnings, read.iri, read.version_iri, read.imports, read.prefixes


def assert_nothing_else_changes(data, source, wanted):
    assert outcome(data, source, wanted, wanted) == outcome(data, source, None, wanted)
