"""Seeded walks: a case whose questions are steps, which also edit the axioms and cut calls short."""

from random import Random
from typing import NamedTuple

from sequoia import model as m
from sequoia.model.vocabulary import NOTHING, THING

from .case import NAMESPACE, Case, signature
from .generator import PROPERTIES, generate
from .variants import rename

EDITS = ("add", "remove")
_FRESH_CLASSES = [m.Class(NAMESPACE + name) for name in ("N1", "N2", "A0")]
_FRESH_INDIVIDUALS = [m.NamedIndividual(NAMESPACE + name) for name in ("n1", "n2")]
_ABOUT_CLASSES = ("sub_classes", "super_classes", "instances")
_CLASS_AXIOMS = (m.SubClassOf, m.EquivalentClasses, m.DisjointClasses, m.DisjointUnion)


class Cut(NamedTuple):
    """Stops a call by a "timeout" or a "cancel", when it has read the "clock" or written to the "trace" so often."""

    how: str
    where: str
    after: int


class Step(NamedTuple):
    """A call of the `Reasoner` method with this name. A walk that asks for `left_out` is lenient."""

    method: str
    arguments: tuple = ()
    cut: Cut | None = None


def edited(axioms, step):
    """The axioms after an edit. A removal takes every copy."""
    if step.method == "add":
        return [*axioms, *step.arguments]
    return [axiom for axiom in axioms if axiom not in step.arguments]


def generate_walk(family, seed):
    walker = _Walker(generate(family, seed), Random(f"walk {family} {seed}"))
    return walker.grow() if seed % 7 == 1 else walker.walk()


def _is_about_properties(axiom):
    name = type(axiom).__name__
    return ("Propert" in name and "Assertion" not in name) or type(axiom) is m.DatatypeDefinition


class _Walker:
    """New axioms are the case's own, as they are or renamed, so a walk stays in the family's language."""

    def __init__(self, case, random):
        self.case, self.random = case, random
        leaves = signature(case)
        self.classes = [leaf for leaf in leaves if type(leaf) is m.Class and leaf not in (THING, NOTHING)]
        self.classes += _FRESH_CLASSES[: random.randint(1, 3)]
        self.individuals = [leaf for leaf in leaves if type(leaf) is m.NamedIndividual]
        if self.individuals or random.random() < 0.3:
            self.individuals += _FRESH_INDIVIDUALS
        self.roles = [role for role in PROPERTIES if role in leaves] or PROPERTIES[:1]
        sides = [axiom.parts() for axiom in case.axioms if type(axiom) is m.SubClassOf]
        self.expressions = [side for pair in sides for side in pair] or self.classes
        self.conjectures = [axiom for method, axioms in case.questions if method == "entails" for axiom in axioms]
        # A change to the properties may start everything again, which would hide the rest if it were frequent.
        self.edits_properties = random.random() < 0.25
        self.cut_places = random.choice(((), ("clock",), ("trace",), ("clock", "trace")))
        rate = random.choice((0, 0.15, 0.4))
        self.absent = [axiom for axiom in self.editable(case.axioms) if random.random() < rate]
        self.axioms = [axiom for axiom in case.axioms if axiom not in self.absent]
        self.steps = []

    def walk(self):
        random, start = self.random, tuple(self.axioms)
        if len(start) <= 30 and random.random() < 0.3:
            self.take_apart()
            return Case(start, tuple(self.steps))
        if random.random() < 0.9:
            self.ask()
        for _ in range(random.randint(2, 3) if len(start) > 30 else random.randint(3, 6)):
            for _ in range(random.choice((1, 1, 1, 2, 3))):
                random.choice(_MOVES)(self)
            for _ in range(random.choice((1, 1, 2))):
                self.ask()
        if random.random() < (0.4 if self.edits_properties else 0.05):
            self.steps.insert(random.randint(1, len(self.steps)), Step("left_out"))
        return Case(start, tuple(self.steps))

    def grow(self):
        """Adds one new name after another, and then says more of them, since such edits keep earlier answers."""
        random, start = self.random, tuple(self.axioms)
        self.classes = [c for c in self.classes if c not in _FRESH_CLASSES] or [THING]
        self.steps.append(Step("realize"))
        for number in range(random.randint(2, 5)):
            c, a = m.Class(f"{NAMESPACE}G{number}"), m.NamedIndividual(f"{NAMESPACE}g{number}")
            meaning = m.ObjectIntersectionOf((self.name(), self.expression()))
            choices = [m.EquivalentClasses((c, meaning)), m.EquivalentClasses((c, self.expression()))]
            choices += [m.SubClassOf(c, meaning), m.ClassAssertion(self.name(), a), m.ClassAssertion(self.name(), a)]
            self.edit("add", random.sample(choices, random.choice((1, 1, 1, 2))))
            self.steps += [Step("classify"), Step("realize")] if random.random() < 0.8 else []
            self.classes.append(c)
            if random.random() < 0.5:
                self.edit("add", [m.SubClassOf(random.choice((c, self.name())), self.expression())])
                self.steps += [Step("classify"), Step("realize")]
        return Case(start, (*self.steps, Step("classify"), Step("realize")))

    def take_apart(self):
        """Removes one axiom after another, each from a finished run: a removal has the most to take back then."""
        look = Step("realize" if self.individuals else "classify")
        axioms = list(dict.fromkeys(self.editable(self.axioms)))
        self.steps.append(look)
        for axiom in self.random.sample(axioms, min(len(axioms), 8)):
            self.edit("remove", [axiom])
            self.steps += [Step("classify"), look] if self.individuals else [look]

    def editable(self, axioms):
        return [axiom for axiom in axioms if self.edits_properties or not _is_about_properties(axiom)]

    def some(self, items):
        return self.random.sample(items, min(len(items), self.random.choice((1, 1, 1, 2, 4))))

    def name(self):
        return self.random.choice(self.classes)

    def expression(self):
        return self.random.choice(self.random.choice((self.classes, self.expressions)))

    def individual(self):
        return self.random.choice(self.individuals)

    def renamed(self, tree):
        names = {self.name(): self.name() for _ in range(3)}
        if self.individuals:
            names |= {self.individual(): self.individual() for _ in range(len(self.individuals))}
        return rename(tree, names)

    # Edits

    def edit(self, method, axioms):
        if axioms:
            self.steps.append(Step(method, tuple(axioms)))
            self.axioms = edited(self.axioms, self.steps[-1])
            self.absent += axioms if method == "remove" else ()

    def remove(self):
        self.edit("remove", self.some(self.editable(self.axioms)))

    def remove_a_name(self):
        name = self.random.choice(self.classes + self.individuals[-4:])
        self.edit("remove", [axiom for axiom in self.editable(self.axioms) if name in signature((axiom,))])

    def restore(self):
        self.edit("add", self.some(self.absent))

    def duplicate(self):
        self.edit("add", self.some(self.editable(self.axioms)))

    def undo(self):
        for step in [step for step in self.steps if step.method in EDITS][-1:]:
            self.edit("remove" if step.method == "add" else "add", step.arguments)

    def add_renamed(self):
        kinds = self.random.choice((_CLASS_AXIOMS, m.Axiom))
        axioms = [axiom for axiom in self.editable([*self.case.axioms, *self.conjectures]) if isinstance(axiom, kinds)]
        self.edit("add", self.renamed(tuple(self.some(axioms))))

    def add_simple(self):
        c, d, role = self.name(), self.name(), self.random.choice(self.roles)
        choices = [m.SubClassOf(c, d), m.SubClassOf(c, self.expression()), m.Declaration(c)]
        choices += [m.SubClassOf(self.classes[-1], d), m.SubClassOf(c, m.ObjectSomeValuesFrom(role, d))]
        choices += [m.EquivalentClasses((c, self.expression())), m.DisjointClasses((c, d))]
        if self.individuals:
            a, b = self.individual(), self.individual()
            choices += [m.ClassAssertion(self.expression(), a), m.ObjectPropertyAssertion(role, a, b), m.Declaration(a)]
            choices += [self.random.choice((m.SameIndividual, m.DifferentIndividuals))((a, b))]
        if self.edits_properties:
            # These may lead out of OWL 2 DL.
            choices += [m.TransitiveObjectProperty(role), m.SubObjectPropertyOf(role, self.random.choice(PROPERTIES))]
            choices += [m.FunctionalObjectProperty(role), m.Declaration(PROPERTIES[-1])]
        self.edit("add", self.some(choices))

    def clash(self):
        """Into inconsistency, and out again by one of its causes."""
        c = self.name()
        causes = [m.SubClassOf(THING, m.ObjectSomeValuesFrom(self.roles[0], c)), m.SubClassOf(c, NOTHING)]
        if self.individuals and self.random.random() < 0.7:
            causes[0] = m.ClassAssertion(c, self.individual())
        self.edit("add", causes)
        self.ask()
        self.edit("remove", [self.random.choice(causes)])

    # Questions

    def ask(self):
        random, step = self.random, self.question()
        if self.cut_places and random.random() < 0.4:
            after = int(random.choice((4, 12, 60)) * random.random())
            cut = Cut(random.choice(("timeout", "cancel")), random.choice(self.cut_places), after)
            self.steps.append(step._replace(cut=cut))
            if random.random() < 0.4:
                return
            step = step if random.random() < 0.6 else self.question()
        self.steps.append(step)

    def question(self):
        random, chance = self.random, self.random.random()
        if chance < 0.55:
            return Step("realize" if self.individuals and random.random() < 0.6 else "classify")
        if chance < 0.75:
            method, arguments = random.choice(self.case.questions)
            return Step(method, self.renamed(arguments) if random.random() < 0.5 else arguments)
        c, role, direct = self.expression(), random.choice(self.roles), random.random() < 0.5
        choices = [Step(method, (c, direct)) for method in _ABOUT_CLASSES]
        choices += [Step(method, (c,)) for method in ("equivalent_classes", "disjoint_classes", "is_satisfiable")]
        choices += [Step("disjoint_classes", (self.name(),)), Step("entails", (m.SubClassOf(self.name(), c),))]
        choices += [Step("sub_classes", (m.ObjectAllValuesFrom(role, self.name()), direct))]
        choices += [Step("ranges", (role, direct)), Step("classify_object_properties"), Step("is_consistent")]
        if self.individuals:
            choices += [Step("types", (self.individual(), direct)), Step("object_property_values", (role,))]
            choices += [Step("same_individuals", (self.individual(),))]
        return random.choice(choices)


_MOVES = [
    *[_Walker.remove, _Walker.add_simple] * 5,
    *[_Walker.restore, _Walker.add_renamed, _Walker.undo] * 3,
    *[_Walker.remove_a_name, _Walker.duplicate, _Walker.clash],
]
