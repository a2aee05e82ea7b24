# cython: annotation_typing=False
"""Axioms to DL-clauses."""

from __future__ import annotations

from sequoia import model
from sequoia.clausify.automata import Automata
from sequoia.clausify.definitions import acyclic_definitions, as_definition
from sequoia.clausify.dl_clauses import NOTHING, THING, Atom, DLClauses, inverse
from sequoia.clausify.normal_form import NormalForm
from sequoia.clausify.rewriting import is_horn_body, reduced
from sequoia.clausify.roles import OBJECT_INCLUSIONS, ROLE_INCLUSIONS, RBox, inverse_of
from sequoia.clausify.universals import Universals
from sequoia.errors import NumeralLimitError, UnsupportedError
from sequoia.model import Axiom, Class, ClassExpression, ObjectOneOf, SubClassOf, Violation
from sequoia.model.signature import Signature

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Iterable, Sequence

    from sequoia.clausify.keys import Keys
    from sequoia.clausify.rules.grounding import Grounding
    from sequoia.clausify.rules.instances import Made

SWITCHES = ("absorption", "definitions", "minimal-automata")

_ABOUT_CLASSES = frozenset(
    [model.EquivalentClasses, model.DisjointUnion, model.DisjointClasses, model.DLSafeRule, model.ForeignAxiom]
)
_ASSERTIONS = frozenset(
    [
        model.ClassAssertion,
        model.ObjectPropertyAssertion,
        model.DataPropertyAssertion,
        model.NegativeDataPropertyAssertion,
        model.NegativeObjectPropertyAssertion,
        model.SameIndividual,
        model.DifferentIndividuals,
    ]
)


class Clausifier:
    """`clauses` has the same models as the axioms, but for those in `violations`, which are weakened."""

    def __init__(
        self, axioms: Iterable[Axiom], disabled: Collection[str], made: Made, check: Callable[[], object]
    ) -> None:
        """`made` has the values that rules were found to make, and gets more."""
        clauses = self.clauses = DLClauses()
        rbox = self.rbox = RBox(clauses, [axiom for axiom in axioms if type(axiom) in ROLE_INCLUSIONS], check)
        automata = self.automata = Automata(clauses, rbox, "minimal-automata" not in disabled, check)
        universals = Universals(clauses, rbox, automata)
        form = self.form = NormalForm(clauses, rbox, universals, "absorption" not in disabled, axioms, check)
        self._check = check
        self._keys: Keys | None = None
        self._rules: list[model.DLSafeRule] = []
        self.grounding: Grounding | None = None
        self.violations = rbox.irregularities()
        self._built_ins: set[object] = set()
        self._definitions = {} if "definitions" in disabled else acyclic_definitions(axioms)
        for name in self._definitions:
            positive = form.positives[name] = clauses.new_atom()
            negative = form.negatives[name] = clauses.new_atom()
            clauses.inclusions.append(((positive,), (negative,)))
        self.add(axioms)
        # Keys and rules bind even an individual that is only declared.
        if self.binds_individuals():
            for individual in Signature(axioms).of(model.NamedIndividual):
                form.constant(individual)
        if self._rules:
            from sequoia.clausify.rules.grounding import ground

            self.grounding = ground(list(dict.fromkeys(self._rules)), form, axioms, made, self.violations, check)

    def add(self, axioms: Iterable[Axiom]) -> None:
        """After the first call, only for the axioms that `edits.py` can follow."""
        form, check = self.form, self._check
        for count, axiom in enumerate(axioms):
            if not count & 1023:
                check()
            try:
                if type(axiom) is SubClassOf:
                    self._sub_class(axiom.sub_class, axiom.super_class)
                elif isinstance(axiom, model.LogicalAxiom):
                    self._translate(axiom)
            except NumeralLimitError as error:
                raise NumeralLimitError(f"{error}, in {_abridged(axiom)}") from None
            if form.problems:
                self.violations += [Violation(axiom, *problem) for problem in dict.fromkeys(form.problems)]
                form.problems.clear()

    def binds_individuals(self) -> bool:
        """Whether it matters which individuals are named."""
        return bool(self._keys or self._rules)

    def finish(self) -> bool:
        """Adds what depends on all else. False if the questions since the last call need a new clausifier."""
        groups = self.form.data_groups()
        if self._keys and self._keys.is_outdated():
            return False
        if any(group.is_outdated() and not group.catch_up(self._check) for group in groups):
            return False
        for group in groups:
            if not group.is_stated():
                group.state(self.clauses.constant_count, self._check)
        if self._keys:
            self._keys.state(self._check)
        self._define_built_ins()
        return True

    def below(self, c: ClassExpression) -> Atom:
        """For a question: an atom that can hold of just the elements of c."""
        return self._checked(c, self.form.positive(c))

    def above(self, c: ClassExpression) -> Atom:
        """For a question: an atom that is entailed of just the elements of c."""
        if is_horn_body(c):
            return self._checked(c, self.form.negative(c))
        atom = self.clauses.new_atom()
        self.form.include((), (c,), (), (atom,))
        return self._checked(c, atom)

    def _checked(self, c: ClassExpression, atom: Atom) -> Atom:
        if self.form.problems:
            asked = SubClassOf(c, model.NOTHING)
            violations = [Violation(asked, *problem) for problem in dict.fromkeys(self.form.problems)]
            self.form.problems.clear()
            raise UnsupportedError(f"the question is outside OWL 2 DL: {violations[0].reason}", violations)
        return atom

    def _define_built_ins(self) -> None:
        form, rbox = self.form, self.rbox
        if rbox.hub_role is not None and model.TOP_OBJECT_PROPERTY not in self._built_ins:
            self._built_ins.add(model.TOP_OBJECT_PROPERTY)
            hub = form.positive(ObjectOneOf((model.AnonymousIndividual("<hub>"),)))
            self.clauses.at_least.append((THING, 1, rbox.hub_role, hub))
        for bottom in (model.BOTTOM_OBJECT_PROPERTY, model.BOTTOM_DATA_PROPERTY):
            if bottom in rbox.roles and bottom not in self._built_ins:
                self._built_ins.add(bottom)
                form.universals.add(THING, inverse(rbox.role(bottom)), NOTHING)

    def _sub_class(self, sub: ClassExpression, sup: ClassExpression) -> None:
        form = self.form
        if type(sub) is Class:
            if type(sup) is Class:
                self.clauses.inclusions.append(((form.negative(sub),), (form.positive(sup),)))
            else:
                form.imply((form.negative(sub),), sup)
            return
        sub = reduced(sub)
        if type(sub) is model.ObjectUnionOf:
            for operand in sub.operands:
                self._sub_class(operand, sup)
        else:
            form.include((), (sub,), (sup,))

    def _define(self, name: Class, meaning: ClassExpression) -> None:
        if self._definitions.get(name) != meaning:
            self._sub_class(name, meaning)
            self._sub_class(meaning, name)
            return
        form = self.form
        form.imply((form.positive(name),), meaning)
        meaning = reduced(meaning)
        for part in meaning.operands if type(meaning) is model.ObjectUnionOf else (meaning,):
            form.include((), (part,), (), (form.negative(name),))

    def _disjoint(self, operands: Sequence[ClassExpression]) -> None:
        horn = [c for c in operands if is_horn_body(c)]
        self.clauses.separate([self.form.negative(c) for c in horn])
        for c in operands:
            if not is_horn_body(c):
                self._check()
                for other in horn:
                    self.form.include((), (c, other), ())
                horn.append(c)

    def _translate(self, axiom: Axiom) -> None:
        """The RBox has taken the inclusions of properties."""
        kind = type(axiom)
        if kind in _ASSERTIONS:
            self._assertion(axiom)
        elif kind in _ABOUT_CLASSES:
            self._class_axiom(axiom)
        elif not (kind in OBJECT_INCLUSIONS or self._object_property_axiom(axiom)):
            self._data_axiom(axiom)

    def _class_axiom(self, axiom: Axiom) -> None:
        definition = as_definition(axiom)
        match axiom:
            case model.EquivalentClasses() if definition:
                self._define(*definition)
            case model.EquivalentClasses(operands):
                for position, operand in enumerate(operands):
                    self._sub_class(operands[position - 1], operand)
            case model.DisjointUnion(_, operands) if definition:
                self._define(*definition)
                self._disjoint(operands)
            case model.DisjointClasses(operands):
                self._disjoint(operands)
            case model.DLSafeRule():
                self._rules.append(axiom)
            case model.ForeignAxiom(kind):
                self.form.problems.append((f"{kind} is not part of OWL 2 DL", ()))

    def _data_axiom(self, axiom: Axiom) -> None:
        form, top = self.form, model.TOP_DATA_PROPERTY
        match axiom:
            case model.DataPropertyDomain(p, c):
                self._sub_class(model.DataSomeValuesFrom(p, model.LITERAL), c)
            case model.DataPropertyRange(p, values):
                form.imply((THING,), model.DataAllValuesFrom(p, values))
            case model.FunctionalDataProperty(p):
                form.imply((THING,), model.DataMaxCardinality(1, p, model.LITERAL))
            case model.DatatypeDefinition(datatype, definition):
                form.data.define(datatype, definition)
            case model.DisjointDataProperties(properties) if top not in properties:
                form.data.separate(properties, self._check)
            case model.HasKey(_, _, properties) if top not in properties:
                from sequoia.clausify.keys import Keys

                self._keys = self._keys or Keys(form)
                self._keys.add(axiom)
            case model.SubDataPropertyOf(sub, sup) if sub != top or sup == top:
                pass
            case model.EquivalentDataProperties(properties) if top not in properties:
                pass
            case _:
                form.problems.append(("owl:topDataProperty may only be a super-property", ()))

    def _object_property_axiom(self, axiom: Axiom) -> bool:
        form, clauses, role = self.form, self.clauses, self.rbox.role
        match axiom:
            case model.ObjectPropertyDomain(p, c):
                form.universals.add(THING, inverse(role(p)), form.positive(c))
            case model.ObjectPropertyRange(p, c):
                form.universals.add(THING, role(p), form.positive(c))
            case model.FunctionalObjectProperty(p) | model.InverseFunctionalObjectProperty(p):
                counted = p if type(axiom) is model.FunctionalObjectProperty else inverse_of(p)
                if form.is_simple(p, "functionality"):
                    clauses.add_at_most(THING, 1, role(counted), THING)
            case model.ReflexiveObjectProperty(p):
                clauses.loops.append((THING, role(p)))
            case model.IrreflexiveObjectProperty(p):
                form.is_simple(p, "irreflexivity")
                clauses.loop_classes.append((role(p), NOTHING))
            case model.AsymmetricObjectProperty(p):
                form.is_simple(p, "asymmetry")
                clauses.disjoint_roles.append((role(p), inverse(role(p))))
            case model.DisjointObjectProperties(properties):
                for position, p in enumerate(properties):
                    self._check()
                    form.is_simple(p, "disjointness")
                    clauses.disjoint_roles += [(role(p), role(other)) for other in properties[:position]]
            case _:
                return False
        return True

    def _assertion(self, axiom: Axiom) -> None:
        form, clauses = self.form, self.clauses
        match axiom:
            case model.ClassAssertion(c, a):
                clauses.class_facts.append((form.positive(c), form.constant(a)))
            case model.ObjectPropertyAssertion(p, a, b):
                clauses.role_facts.append((self.rbox.role(p), form.constant(a), form.constant(b)))
            case model.DataPropertyAssertion(data_property, a, literal):
                clauses.class_facts.append((form.data.has_value(data_property, literal), form.constant(a)))
            case model.NegativeDataPropertyAssertion(data_property, a, literal):
                denial = model.ObjectComplementOf(model.DataHasValue(data_property, literal))
                clauses.class_facts.append((form.positive(denial), form.constant(a)))
            case model.NegativeObjectPropertyAssertion(p, a, b):
                denial = model.ObjectComplementOf(model.ObjectHasValue(p, b))
                clauses.class_facts.append((form.positive(denial), form.constant(a)))
            case model.SameIndividual(individuals):
                clauses.equality_facts += [(form.constant(individuals[0]), form.constant(b)) for b in individuals[1:]]
            case model.DifferentIndividuals(individuals):
                self._disjoint([ObjectOneOf((a,)) for a in individuals])


def _abridged(axiom: Axiom) -> str:
    """Enough of an axiom to find it by."""
    import re

    from sequoia.syntax.functional.writer import render

    text = re.sub(r"([0-9]{20})[0-9]{20,}", r"\1...", render(axiom))
    return text if len(text) <= 500 else text[:500] + "..."
