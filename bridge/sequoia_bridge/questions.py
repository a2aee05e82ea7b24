"""The questions that the shim asks about an open ontology: how their bodies are read and their answers written.

A name is an IRI without brackets, after `^` for the inverse of a property. A literal is its lexical form in Base64,
a comma, then `@` and its tag or `^` and its datatype. In a list, a space follows each item. A row has two fields
with a tab between them, and ends in a newline. A verb marked * may have `direct_` before it.

    verb                           request             reply
    consistent                                         true or false
    satisfiable                    class expression    true or false
    entails                        ontology            true or false
    equivalent_classes             class expression    list
    disjoint_classes               class expression    list
    sub_classes, super_classes *   class expression    list
    instances *                    class expression    list
    object_domains, data_domains * name                list
    disjoint_object_properties     name                list
    disjoint_data_properties       name                list
    different_individuals          name                list
    classify_classes               HAVE NEXT           a head, then a row a node: its members, its parents' numbers
    classify_object_properties     HAVE NEXT           the same
    classify_data_properties       HAVE NEXT           the same
    realize                        HAVE NEXT           a head, then a row an individual: it, a member of each type
    same_individuals               all individuals     a row an individual with several names: one of them, all
    object_values, data_values     name                a row a subject that has values: it, its values
    left_out                       ontology            a head, then a row an axiom: its place from 0, the reason
    explain                        LIMIT N, ontology   a row an explanation: its conclusion's place, its axioms' places

HAVE is the shim's number for its last answer to the verb, and NEXT will be that of this one. A head is a row. If it
starts with `whole`, all rows follow, with nodes numbered from 0. Otherwise only those follow that differ from HAVE.
The head of a hierarchy is then the count of its nodes and the numbers of those that follow; that of `realize` is
`patch` and the individuals that have gone. The bottom's parents are never sent.

The head of `left_out` says what the places are in: the `opened` ontology, or the `suspects` of the request. It is
`others`, with no rows, if an axiom that is left out is not among the suspects.

The ontology of `explain` starts on the second line. It has N conclusions, and then the logical axioms that are open.
"""

from __future__ import annotations

from binascii import b2a_base64
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from sequoia import Hierarchy, model
from sequoia.model.signature import Signature
from sequoia.reasoner import Reasoner
from sequoia.syntax.functional.reader import read_class_expression, read_functional
from sequoia_bridge.patches import changed_nodes, changed_types
from sequoia_bridge.spellings import spelled_values
from sequoia_bridge.topic import Topic

_SOURCE = "question from OWL API"
_WHOLE = "whole\t\n"

Question = Callable[[Topic, str], str]


def _expression(body: str) -> model.ClassExpression:
    return read_class_expression(body, {}, _SOURCE)


def _object_property(name: str) -> model.ObjectPropertyExpression:
    return model.ObjectInverseOf(model.ObjectProperty(name[1:])) if name[:1] == "^" else model.ObjectProperty(name)


def _truth(answer: bool) -> str:
    return "true" if answer else "false"


def _names(named: Iterable[Any]) -> str:
    return "".join([f"^{one.property.iri} " if type(one) is model.ObjectInverseOf else f"{one.iri} " for one in named])


def _literals(literals: Iterable[model.Literal]) -> str:
    return "".join(
        f"{b2a_base64(literal.lexical_form.encode(), newline=False).decode()},"
        + (f"@{literal.language} " if literal.language else f"^{literal.datatype.iri} ")
        for literal in literals
    )


def _hierarchy(classify: Callable[[Reasoner], Hierarchy[Any]]) -> Question:
    def answer(topic: Topic, body: str) -> str:
        hierarchy = classify(topic.reasoner)
        members, parents = hierarchy.members, hierarchy.parents
        old = topic.exchange(classify, body, hierarchy)
        nodes: Iterable[int] | None = changed_nodes(old, hierarchy) if old else None
        number: Callable[[int], str] = "{} ".format
        if nodes is None:
            head, nodes = _WHOLE, range(len(members))
            number = list(map(number, nodes)).__getitem__
        else:
            head = f"{len(members)}\t{''.join(map(number, nodes))}\n"
        bottom = hierarchy.BOTTOM
        return head + "".join(
            f"{_names(members[node])}\t{'' if node == bottom else ''.join(map(number, parents[node]))}\n"
            for node in nodes
        )

    return answer


def _table(values: Mapping[model.NamedIndividual, Any], write: Callable[[Any], str] = _names) -> str:
    return "".join(f"{subject.iri}\t{write(found)}\n" for subject, found in values.items() if found)


def _realize(topic: Topic, body: str) -> str:
    hierarchy, types = topic.reasoner.classify(), topic.reasoner.realize()
    head = _WHOLE
    if old := topic.exchange(_realize, body, (hierarchy, types)):
        gone, types = changed_types(*old, hierarchy, types)
        head = f"patch\t{_names(gone)}\n"
    return head + _table(types, lambda nodes: _names(hierarchy.members[node][0] for node in nodes))


def _same_individuals(topic: Topic, body: str) -> str:
    groups = {}
    grouped: set[model.NamedIndividual] = set()
    for individual in map(model.NamedIndividual, body.split(" ")):
        topic.check()
        if individual not in grouped and len(names := topic.reasoner.same_individuals(individual)) > 1:
            groups[individual] = names
            grouped |= names
    return _table(groups)


def _data_values(topic: Topic, body: str) -> str:
    asked = [model.DataProperty(body)]
    if asked == [model.TOP_DATA_PROPERTY]:
        asked = [p for p in Signature(topic.axioms).of(model.DataProperty) if p != model.TOP_DATA_PROPERTY]
    values: dict[model.NamedIndividual, set[model.Literal]] = {}
    for p in asked:
        for subject, literals in spelled_values(topic.reasoner, p, topic.check):
            values.setdefault(subject, set()).update(literals)
    return _table(values, _literals)


def _left_out(topic: Topic, body: str) -> str:
    reasons = {violation.axiom: " ".join(violation.reason.splitlines()) for violation in topic.reasoner.left_out}
    if not reasons:
        return "suspects\t\n"
    head, axioms = "opened", topic.axioms
    if topic.is_edited:
        head, axioms = "suspects", read_functional(body.encode(), _SOURCE).axioms
        if reasons.keys() - axioms:
            return "others\t\n"
    rows = (f"{place}\t{reasons[axiom]}\n" for place, axiom in enumerate(axioms) if axiom in reasons)
    return f"{head}\t\n{''.join(rows)}"


def _explain(topic: Topic, body: str) -> str:
    head, _, document = body.partition("\n")
    limit, count = map(int, head.split(" "))
    axioms = read_functional(document.encode(), _SOURCE).axioms
    conclusions, reasoner = axioms[:count], topic.reasoner
    places = {axiom: place for place, axiom in enumerate(axioms[count:], count)}
    if _are_all_unsatisfiable_classes(reasoner, conclusions):
        # Most of them then take over the explanation of another, with no search of their own.
        reasoner.root_causes()
    rows = []
    for place, conclusion in enumerate(conclusions):
        topic.check()
        for explanation in reasoner.explain(conclusion, limit):
            rows.append(f"{place}\t{''.join(f'{places[axiom]} ' for axiom in explanation)}\n")
    return "".join(rows)


def _are_all_unsatisfiable_classes(reasoner: Reasoner, conclusions: Sequence[model.Axiom]) -> bool:
    empty = {c.sub_class for c in conclusions if type(c) is model.SubClassOf and c.super_class == model.NOTHING}
    if len(empty) < 2 or not reasoner.is_consistent():
        return False
    return reasoner.equivalent_classes(model.NOTHING) - {model.NOTHING} <= empty


def _listing(method: Callable[..., Iterable[object]], read: Callable[[str], object]) -> Question:
    return lambda topic, body: _names(method(topic.reasoner, read(body)))


# Each is one test for the purposes of a time-out.
SINGLE: dict[str, Question] = {
    "consistent": lambda topic, body: _truth(topic.reasoner.is_consistent()),
    "satisfiable": lambda topic, body: _truth(topic.reasoner.is_satisfiable(_expression(body))),
    "entails": lambda topic, body: _truth(topic.reasoner.entails(*read_functional(body.encode(), _SOURCE).axioms)),
    "left_out": _left_out,
}

# Each is many tests.
BULK: dict[str, Question] = {
    "classify_classes": _hierarchy(Reasoner.classify),
    "classify_object_properties": _hierarchy(Reasoner.classify_object_properties),
    "classify_data_properties": _hierarchy(Reasoner.classify_data_properties),
    "realize": _realize,
    "same_individuals": _same_individuals,
    "object_values": lambda topic, body: _table(topic.reasoner.object_property_values(model.ObjectProperty(body))),
    "data_values": _data_values,
    "explain": _explain,
    "equivalent_classes": _listing(Reasoner.equivalent_classes, _expression),
    "disjoint_classes": _listing(Reasoner.disjoint_classes, _expression),
    "disjoint_object_properties": _listing(Reasoner.disjoint_properties, _object_property),
    "disjoint_data_properties": _listing(Reasoner.disjoint_properties, model.DataProperty),
    "different_individuals": _listing(Reasoner.different_individuals, model.NamedIndividual),
}
_DIRECT_OR_ALL: dict[str, tuple[Callable[..., Iterable[object]], Callable[[str], object]]] = {
    "sub_classes": (Reasoner.sub_classes, _expression),
    "super_classes": (Reasoner.super_classes, _expression),
    "instances": (Reasoner.instances, _expression),
    "object_domains": (Reasoner.domains, _object_property),
    "data_domains": (Reasoner.domains, model.DataProperty),
}
BULK |= {
    prefix + verb: _listing(partial(method, direct=bool(prefix)), read)
    for verb, (method, read) in _DIRECT_OR_ALL.items()
    for prefix in ("", "direct_")
}
