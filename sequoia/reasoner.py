"""The facade that every front end calls. It only delegates.

A service is imported by the first question that needs it, because importing them all would slow every start.
Only `Reasoner` and `Hierarchy` are public; the other names are for the front ends.
"""

from __future__ import annotations

from sequoia import tableau
from sequoia.clausify import clausifier
from sequoia.clausify.roles import inverse_of
from sequoia.model import (
    Axiom,
    Class,
    ClassExpression,
    DataProperty,
    Literal,
    NamedIndividual,
    ObjectProperty,
    ObjectPropertyExpression,
    Ontology,
    Violation,
)
from sequoia.model.fields import expect
from sequoia.saturation import engine as calculus
from sequoia.services.classes.taxonomy import class_hierarchy
from sequoia.services.hierarchy import Hierarchy as Hierarchy
from sequoia.services.lifecycle import engines, prover
from sequoia.services.lifecycle.axioms import Axioms
from sequoia.services.lifecycle.calls import Calls
from sequoia.services.lifecycle.knowledge import Knowledge
from sequoia.services.lifecycle.monitor import Monitor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Mapping, Sequence, Set
    from typing import TypeVar

    from rdflib.query import Result

    from sequoia.services.profile import Profile as Profile
    from sequoia.services.sparql.forms import Solutions as Solutions

    Answer = TypeVar("Answer")

ENGINES = engines.ENGINES
STRATEGIES = calculus.STRATEGIES
SWITCHES = clausifier.SWITCHES + calculus.SWITCHES + tableau.SWITCHES + prover.SWITCHES


class Reasoner:
    """Answers questions about the axioms that an ontology has now. Work starts with the first question.

    `timeout` is in seconds for each call. `progress` is told the phase, and how much of it is done out of
    how much. With `lenient`, axioms outside OWL 2 DL are weakened and listed in `left_out` instead of refused.
    `disabled` names optimisations to switch off. `trace` is given a line for each inference.
    Calls from several threads take turns; `cancel` never waits.
    """

    def __init__(
        self,
        ontology: Ontology,
        *,
        lenient: bool = False,
        timeout: float | None = None,
        progress: Callable[[str, int, int], object] | None = None,
        engine: str = "auto",
        strategy: str = "tuned",
        disabled: Collection[str] = (),
        trace: Callable[[str], object] | None = None,
    ) -> None:
        for name, known in [(engine, ENGINES), (strategy, STRATEGIES), *((switch, SWITCHES) for switch in disabled)]:
            if name not in known:
                raise ValueError(f"{name!r} is not one of {', '.join(known)}")
        expect([ontology], Ontology)
        expect(ontology.axioms, Axiom)
        self.timeout = timeout
        self._prefixes = dict(ontology.prefixes)
        settings = engines.Settings(engine, strategy, disabled, trace)
        self._calls = Calls(tuple(ontology.axioms), lenient, settings, Monitor(progress))

    def add(self, *axioms: Axiom) -> None:
        """Changes the reasoner's own axioms, not the ontology. The next question redoes what that touches."""
        self._calls.change(Axioms.add, axioms)

    def remove(self, *axioms: Axiom) -> None:
        """Like `add`. Raises ValueError, and removes none, if one of them is not there."""
        self._calls.change(Axioms.remove, axioms)

    def is_consistent(self) -> bool:
        return self._ask(lambda known: known.prover.is_consistent())

    def is_satisfiable(self, expression: ClassExpression) -> bool:
        expect([expression], ClassExpression)
        return self._ask(lambda known: known.prover.is_satisfiable(expression))

    def entails(self, *axioms: Axiom) -> bool:
        """Whether all the axioms follow. An inconsistent ontology entails everything."""
        from sequoia.services.entailment.axioms import entails

        expect(axioms, Axiom)
        return self._ask(lambda known: entails(known.prover, axioms))

    def classify(self) -> Hierarchy[Class]:
        return self._look_up(class_hierarchy)

    def realize(self) -> Mapping[NamedIndividual, Sequence[int]]:
        """The direct types of each named individual, as nodes of `classify()`."""
        from sequoia.services.individuals.realisation import realize

        return self._look_up(Knowledge.once, realize)

    def classify_object_properties(self) -> Hierarchy[ObjectPropertyExpression]:
        """The nodes hold names and inverses of names."""
        from sequoia.services.properties import queries

        return self._look_up(Knowledge.once, queries.classify_object_properties)

    def classify_data_properties(self) -> Hierarchy[DataProperty]:
        from sequoia.services.properties import queries

        return self._look_up(Knowledge.once, queries.classify_data_properties)

    def equivalent_classes(self, expression: ClassExpression) -> set[Class]:
        from sequoia.services.classes import queries

        expect([expression], ClassExpression)
        return self._look_up(queries.equivalent_classes, expression)

    def disjoint_classes(self, expression: ClassExpression) -> set[Class]:
        from sequoia.services.classes import queries

        expect([expression], ClassExpression)
        return self._look_up(queries.disjoint_classes, expression)

    def sub_classes(self, expression: ClassExpression, direct: bool = False) -> set[Class]:
        """The classes strictly below, including the unsatisfiable ones."""
        from sequoia.services.classes import queries

        expect([expression], ClassExpression)
        return self._look_up(queries.sub_classes, expression, direct)

    def super_classes(self, expression: ClassExpression, direct: bool = False) -> set[Class]:
        """The classes strictly above."""
        from sequoia.services.classes import queries

        expect([expression], ClassExpression)
        return self._look_up(queries.super_classes, expression, direct)

    def instances(self, expression: ClassExpression, direct: bool = False) -> set[NamedIndividual]:
        """A direct instance is in no class strictly below the expression."""
        from sequoia.services.individuals import queries

        expect([expression], ClassExpression)
        return self._look_up(queries.instances, expression, direct)

    def types(self, individual: NamedIndividual, direct: bool = False) -> set[Class]:
        from sequoia.services.individuals import queries

        expect([individual], NamedIndividual)
        return self._look_up(queries.types, individual, direct)

    def same_individuals(self, individual: NamedIndividual) -> set[NamedIndividual]:
        """Includes the individual itself."""
        from sequoia.services.individuals import queries

        expect([individual], NamedIndividual)
        return self._look_up(queries.same_individuals, individual)

    def different_individuals(self, individual: NamedIndividual) -> set[NamedIndividual]:
        from sequoia.services.individuals import queries

        expect([individual], NamedIndividual)
        return self._look_up(queries.different_individuals, individual)

    def domains(self, p: ObjectPropertyExpression | DataProperty, direct: bool = False) -> set[Class]:
        """The classes of everything that has a value; the direct ones are the most specific."""
        from sequoia.services.classes import queries

        expect([p], ObjectPropertyExpression, DataProperty)
        return self._look_up(queries.domains, p, direct)

    def ranges(self, p: ObjectPropertyExpression, direct: bool = False) -> set[Class]:
        expect([p], ObjectPropertyExpression)
        return self.domains(inverse_of(p), direct)

    def inverse_properties(self, p: ObjectPropertyExpression) -> set[ObjectPropertyExpression]:
        from sequoia.services.properties import queries

        expect([p], ObjectPropertyExpression)
        return self._look_up(queries.inverse_properties, p)

    def disjoint_properties(
        self, p: ObjectPropertyExpression | DataProperty
    ) -> set[ObjectPropertyExpression] | set[DataProperty]:
        """The properties of the same kind that share no pair with `p`, including the empty ones."""
        from sequoia.services.properties import queries

        expect([p], ObjectPropertyExpression, DataProperty)
        if isinstance(p, DataProperty):
            return self._look_up(queries.disjoint_data_properties, p)
        return self._look_up(queries.disjoint_object_properties, p)

    def object_property_values(self, p: ObjectPropertyExpression) -> Mapping[NamedIndividual, Set[NamedIndividual]]:
        """The values of each individual that has any. The answer is shared between calls: do not change it."""
        from sequoia.services.individuals import values

        expect([p], ObjectPropertyExpression)
        return self._look_up(values.object_property_values, p)

    def data_property_values(self, p: DataProperty) -> Mapping[NamedIndividual, Set[Literal]]:
        """Likewise. owl:topDataProperty has every value, so for it this lists those of all the other properties."""
        from sequoia.services.individuals import values

        expect([p], DataProperty)
        return self._look_up(values.data_property_values, p)

    def sparql(self, query: str) -> Result:
        """Answers SELECT, ASK or CONSTRUCT under the OWL 2 Direct Semantics regime. It needs rdflib.

        The ontology's prefixes are in scope. A name that the ontology does not have gives a UserWarning.
        """
        from warnings import warn

        from sequoia.services import sparql

        expect([query], str)
        sparql.require_rdflib()
        result, warnings = self._ask(lambda known: sparql.result(known, query, self._prefixes))
        for warning in warnings:
            warn(warning, stacklevel=2)
        return result

    def explain(self, conclusion: Axiom, limit: int | None = 1) -> list[tuple[Axiom, ...]]:
        """Up to `limit` minimal sets of axioms that entail the conclusion, each in reading order; None for all.

        The list is empty if the conclusion does not follow. For an inconsistency, ask about
        `SubClassOf(THING, NOTHING)`.
        """
        from sequoia.services.explanation import explain

        expect([conclusion], Axiom)
        if limit is not None and limit < 1:
            raise ValueError("limit must be at least 1")
        return self._ask(lambda known: explain(known, conclusion, limit))

    def root_causes(self) -> Mapping[Class, Sequence[Class]]:
        """Each unsatisfiable class with the others that make it so. The roots have none, and come first."""
        from sequoia.services.explanation.root_causes import root_causes

        return self._look_up(Knowledge.once, root_causes)

    def cancel(self) -> None:
        """Makes the running call raise CancelledError. Later calls are not affected."""
        self._calls.monitor.cancelled = True

    @property
    def left_out(self) -> tuple[Violation, ...]:
        return self._ask(lambda known: known.violations)

    def statistics(self) -> dict[str, dict[str, float]]:
        """Seconds by phase, sizes, and inferences by rule, for the work so far."""
        return self._calls.statistics()

    def _look_up(self, service: Callable[..., Answer], *arguments: object) -> Answer:
        """Asks a question that has no useful answer without a model."""

        def question(known: Knowledge) -> Answer:
            known.require_model()
            return service(known, *arguments)

        return self._ask(question)

    def _ask(self, question: Callable[[Knowledge], Answer]) -> Answer:
        return self._calls.run(question, self.timeout)


def profile_of(ontology: Ontology) -> Profile:
    """What the ontology is made of, and which languages it is in. This takes no reasoning."""
    from sequoia.services.profile import profile

    return profile(ontology)


def abridged(reasoner: Reasoner, explanation: Sequence[Axiom], conclusion: Axiom) -> tuple[Axiom, ...]:
    """An explanation with only the operands that matter. The name `urn:sequoia:cut:N` stands for N others."""
    from sequoia.services.explanation import abridging

    return reasoner._ask(lambda known: abridging.abridged(known, explanation, conclusion))


def solutions_of(reasoner: Reasoner, query: str) -> Solutions:
    """What `sparql` answers, before it is turned into rdflib's terms."""
    from sequoia.services import sparql

    sparql.require_rdflib()
    return reasoner._ask(lambda known: sparql.solutions(known, query, reasoner._prefixes))


def without_inverses(hierarchy: Hierarchy[ObjectPropertyExpression]) -> Hierarchy[ObjectProperty]:
    from sequoia.services.properties import queries

    return queries.without_inverses(hierarchy)
