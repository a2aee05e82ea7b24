"""Reads OBO 1.2 and 1.4, by the translation of OBO Flat File Format 1.4, §5, and with OWL API's choices."""

from __future__ import annotations

from sequoia import model
from sequoia.errors import ReadError, SequoiaError
from sequoia.model.ontology import add_annotations
from sequoia.syntax.functional.reader import read_functional
from sequoia.syntax.limits import cardinality_of, past_limit
from sequoia.syntax.literals import make_literal
from sequoia.syntax.obo.annotations import QUOTING_TAGS, TRUE, Annotations, Annotator
from sequoia.syntax.obo.names import OBO, OBO_IN_OWL, Names
from sequoia.syntax.obo.stanzas import NAMED, Clause, Qualifiers, Stanzas, unescape
from sequoia.syntax.text import new

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection
    from typing import Any

_CHARACTERISTICS = {
    "is_transitive": model.TransitiveObjectProperty,
    "is_reflexive": model.ReflexiveObjectProperty,
    "is_symmetric": model.SymmetricObjectProperty,
    "is_asymmetric": model.AsymmetricObjectProperty,
    "is_functional": model.FunctionalObjectProperty,
    "is_inverse_functional": model.InverseFunctionalObjectProperty,
}
# Tag → the axiom about this relation and another.
_BETWEEN_RELATIONS: dict[str, Any] = {
    "is_a": model.SubObjectPropertyOf,
    "inverse_of": model.InverseObjectProperties,
    "disjoint_from": lambda *pair: model.DisjointObjectProperties(pair),
    "equivalent_to": lambda *pair: model.EquivalentObjectProperties(pair),
    "transitive_over": lambda *pair: model.SubObjectPropertyOf(model.ObjectPropertyChain(pair), pair[0]),
}
_JUNCTIONS = {"intersection_of": model.ObjectIntersectionOf, "union_of": model.ObjectUnionOf}
_TERM_TAGS = frozenset(["is_a", "relationship", "disjoint_from", "equivalent_to"])
_CHAIN_TAGS = ("holds_over_chain", "equivalent_to_chain")
# These have a logical meaning somewhere. Where one gets no axiom, a warning says so.
_LOGICAL_TAGS = frozenset(
    [*_TERM_TAGS, *_JUNCTIONS, *_BETWEEN_RELATIONS, *_CHAIN_TAGS, "domain", "range", "disjoint_over", "instance_of"]
)


def read_obo(
    data: bytes,
    source: str = "",
    wanted: Collection[model.AnnotationProperty] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> model.Ontology:
    """The ontology in a UTF-8 document. Its `warnings` name the logical clauses that OWL has no axiom for."""
    return _Reader(Stanzas(data, source), wanted).translate(progress, len(data))


class _Reader:
    def __init__(self, document: Stanzas, wanted: Collection[model.AnnotationProperty] | None) -> None:
        self.document = document
        self.wanted = wanted
        self.names = Names(document)
        self.annotator = Annotator(document, self.names)
        self.ontology = model.Ontology()
        self.classes: dict[str, model.Class] = {}
        self.relations: dict[str, model.ObjectProperty] = {}
        self.metadata = {self.names.relation(name) for name in self.typedefs_that_are("is_metadata_tag")}
        self.class_level = self.typedefs_that_are("is_class_level")
        self.namespace: model.Literal | None = None
        self.view: model.ObjectProperty | None = None
        self.untranslated: dict[str, list[Clause]] = {}

    def typedefs_that_are(self, tag: str) -> set[str]:
        return {
            name
            for name, clauses in self.document.typedefs.items()
            if any(clause[0] == tag and self.document.flag(clause)[0] for clause in clauses)
        }

    def translate(self, progress: Callable[[int, int], None] | None, size: int) -> model.Ontology:
        ontology, name = self.ontology, self.names.ontology_id
        ontology.iri = name if ":" in name else f"{OBO}{name}{'' if name == 'TEMP' else '.owl'}"
        for clause in self.document.header:
            self.header_clause(clause)
        stanzas = {"Term": self.term, "Typedef": self.typedef, "Instance": self.instance}
        for count, (kind, name) in enumerate(self.document.stanzas):
            if progress and not count % 1024:
                progress(size * count // len(self.document.stanzas), size)
            clauses = self.document.clauses(kind, name)
            if kind in stanzas:
                stanzas[kind](name, clauses)
            else:
                self.untranslated.setdefault(f"a [{kind}] stanza", []).append(clauses[0])
        ontology.axioms += map(model.Declaration, dict.fromkeys(self.names.properties.values()))
        ontology.prefixes = {"obo": OBO, "oboInOwl": OBO_IN_OWL, **ontology.prefixes, **self.id_spaces()}
        for what, clauses in self.untranslated.items():
            more = f" (and {len(clauses) - 1} more)" if clauses[1:] else ""
            reason = f"{what} has no translation into logical axioms, as in OWL API{more}"
            ontology.warnings.append(str(self.document.error(clauses[0], reason)))
        return ontology

    def id_spaces(self) -> dict[str, str]:
        """Lets people type GO:0008150 for its class."""
        spaces = {name.partition(":")[0] for name in self.classes if ":" in name} - {"http", "https", "ftp", "urn"}
        usual = {space: self.names.iri(space + ":") for space in sorted(spaces) if space.isidentifier()}
        return usual | self.names.prefixes

    def header_clause(self, clause: Clause) -> None:
        tag, ontology, document = clause[0], self.ontology, self.document
        if tag == "import":
            name = document.text(clause)[0]
            is_id = not any(character in name for character in ":./")
            ontology.imports.append(f"{OBO}{name}.owl" if is_id else name)
        elif tag == "data-version":
            name = self.names.ontology_id
            ontology.version_iri = f"{OBO}{name}/{document.text(clause)[0]}/{name}.owl".replace(" ", "%20")
        elif tag == "owl-axioms":
            self.embedded_axioms(clause)
        elif tag in ("subsetdef", "synonymtypedef"):
            (name, description, scope), qualifiers = document.parts(clause, NAMED)
            defined = model.AnnotationProperty(self.names.iri(unescape(name.strip())))
            self.add(model.SubAnnotationPropertyOf(defined, self.names.tag(tag)), qualifiers)
            self.say(defined, "comment" if tag == "subsetdef" else "name", make_literal(unescape(description or "")))
            if scope:
                self.say(defined, "scope", model.IRI(self.names.tag(scope.strip()).iri))
        elif tag not in ("ontology", "idspace"):
            ontology.annotations.append(model.Annotation(*self.annotator.clause(clause)))
            if tag == "default-namespace":
                name = document.text(clause)[0]
                self.namespace = make_literal(name) if name else None
            elif tag == "logical-definition-view-relation":
                self.view = model.ObjectProperty(self.names.iri(document.text(clause)[0]))
            elif tag.startswith("treat-xrefs-as-"):
                self.untranslated.setdefault("a treat-xrefs-as macro", []).append(clause)

    def embedded_axioms(self, clause: Clause) -> None:
        """What OBO cannot say, as a document in functional syntax."""
        try:
            embedded = read_functional(unescape(clause[1]).encode(), "owl-axioms", self.wanted)
        except SequoiaError as error:
            kind = ReadError if isinstance(error, ReadError) else past_limit
            raise kind(str(error), *self.document.place(clause)) from None
        self.ontology.axioms += embedded.axioms
        self.ontology.axiom_annotations |= embedded.axiom_annotations

    def add(self, axiom: model.Axiom, qualifiers: Qualifiers | None = None, annotations: Annotations = ()) -> None:
        self.ontology.axioms.append(axiom)
        if qualifiers:
            annotations += self.annotator.qualifiers(qualifiers)
        if annotations and self.wanted is None:
            add_annotations(self.ontology, axiom, annotations)

    def say(self, entity: model.Entity, tag: str, value: Any) -> None:
        annotation_property = self.names.tag(tag)
        if self.wanted is None or annotation_property in self.wanted:
            self.add(model.AnnotationAssertion(annotation_property, model.IRI(entity.iri), value))

    def describe(self, entity: model.Entity, clauses: list[Clause], kind: str) -> None:
        """Declares an entity, with the clauses that gave no logical axiom as its annotations."""
        self.ontology.axioms.append(new(model.Declaration, (model.Declaration, entity)))
        subject, assertion = new(model.IRI, (model.IRI, entity.iri)), model.AnnotationAssertion
        has_namespace = False
        for clause in clauses:
            tag = clause[0]
            annotation_property, value, annotations = self.annotator.clause(clause)
            if self.wanted is None or annotation_property in self.wanted:
                self.add(new(assertion, (assertion, annotation_property, subject, value)), None, annotations)
            elif tag != "alt_id" and tag not in _LOGICAL_TAGS:
                self.document.lines.settle(clause, tag in QUOTING_TAGS)
            if tag == "namespace":
                has_namespace = True
            elif tag == "alt_id":
                self.merged_into(type(entity)(self.names.iri(value.lexical_form)), subject)
            elif tag in _LOGICAL_TAGS and type(entity) is not model.AnnotationProperty:
                self.untranslated.setdefault(f"{tag} in a [{kind}]", []).append(clause)
        if self.namespace and not has_namespace:
            self.say(entity, "namespace", self.namespace)

    def merged_into(self, old: model.Entity, replacement: model.IRI) -> None:
        self.add(model.Declaration(old))
        self.say(old, "is_obsolete", TRUE)
        self.say(old, "replaced_by", replacement)
        # "has obsolescence reason": "terms merged"
        self.say(old, "IAO:0000231", model.IRI(OBO + "IAO_0000227"))

    def named_class(self, name: str) -> model.Class:
        found = self.classes.get(name)
        if found is None:
            found = self.classes[name] = new(model.Class, (model.Class, self.names.iri(name)))
        return found

    def relation(self, name: str) -> model.ObjectProperty:
        if name not in self.relations:
            self.relations[name] = model.ObjectProperty(self.names.relation(name))
        return self.relations[name]

    def is_metadata(self, entity: model.Entity, words: list[str], qualifiers: Qualifiers) -> bool:
        """Adds a relationship as an annotation if its relation is a metadata tag."""
        iri = self.names.relation(words[0])
        if iri in self.metadata:
            subject, value = model.IRI(entity.iri), model.IRI(self.names.iri(words[1]))
            self.add(model.AnnotationAssertion(model.AnnotationProperty(iri), subject, value), qualifiers)
        return iri in self.metadata

    def term(self, name: str, clauses: list[Clause]) -> None:
        term = self.named_class(name)
        others = []
        junctions: dict[str, list[Clause]] = {}
        for clause in clauses:
            if clause[0] in _TERM_TAGS:
                self.term_clause(term, clause)
            elif clause[0] in _JUNCTIONS:
                junctions.setdefault(clause[0], []).append(clause)
            else:
                others.append(clause)
        for tag, members in junctions.items():
            parsed = [(clause, *self.document.words(clause, 1, 2)) for clause in members]
            definition = _JUNCTIONS[tag](tuple(dict.fromkeys([self.expression(*parts) for parts in parsed])))
            self.equivalence(term, definition, [pair for _, _, qualifiers in parsed for pair in qualifiers])
        self.describe(term, others, "Term")

    def term_clause(self, term: model.Class, clause: Clause) -> None:
        tag = clause[0]
        words, qualifiers = self.document.words(clause, 2 if tag == "relationship" else 1)
        if tag == "relationship" and self.is_metadata(term, words, qualifiers):
            return
        subject: model.ClassExpression = term
        if qualifiers and (context := dict(qualifiers)).get("gci_relation") and context.get("gci_filler"):
            condition = self.expression(clause, [context["gci_relation"], context["gci_filler"]], [])
            subject = model.ObjectIntersectionOf((term, condition))
        other = self.expression(clause, words, qualifiers)
        if tag == "equivalent_to":
            self.equivalence(subject, other, qualifiers)
        elif tag == "disjoint_from":
            self.add(model.DisjointClasses((subject, other)), qualifiers)
        else:
            self.add(new(model.SubClassOf, (model.SubClassOf, subject, other)), qualifiers)

    def equivalence(self, first: model.ClassExpression, second: model.ClassExpression, qualifiers: Qualifiers) -> None:
        pair = (first, second)
        if self.view and [type(side) for side in pair].count(model.Class) == 1:
            view = self.view
            first, second = (c if type(c) is model.Class else model.ObjectSomeValuesFrom(view, c) for c in pair)
        self.add(model.EquivalentClasses((first, second)), qualifiers)

    def expression(self, clause: Clause, words: list[str], qualifiers: Qualifiers) -> model.ClassExpression:
        """A class, or a relation to a class with the quantifier that its qualifiers choose (§5.3)."""
        if len(words) == 1:
            return self.named_class(words[0])
        relation, filler = self.relation(words[0]), self.named_class(words[1])
        if qualifiers and (quantified := self.quantified(clause, relation, filler, dict(reversed(qualifiers)))):
            return quantified
        if words[0] in self.class_level:
            self.add(model.Declaration(filler))
            return model.ObjectHasValue(relation, model.NamedIndividual(filler.iri))
        some: model.ClassExpression = new(model.ObjectSomeValuesFrom, (model.ObjectSomeValuesFrom, relation, filler))
        return some

    def quantified(
        self, clause: Clause, relation: model.ObjectProperty, filler: model.Class, given: dict[str, str]
    ) -> model.ClassExpression | None:
        exact, least, most = (
            cardinality_of(given[key], lambda: self.document.place(clause)) if key in given else None
            for key in ("cardinality", "minCardinality", "maxCardinality")
        )
        if exact:
            return model.ObjectExactCardinality(exact, relation, filler)
        if 0 in (exact, most):
            return model.ObjectAllValuesFrom(relation, model.ObjectComplementOf(filler))
        bounds = ((model.ObjectMinCardinality, least), (model.ObjectMaxCardinality, most))
        parts: list[Any] = [bound(number, relation, filler) for bound, number in bounds if number is not None]
        if not parts and given.get("all_only", "").lower() == "true":
            parts = [model.ObjectAllValuesFrom(relation, filler)]
            if given.get("all_some", "").lower() == "true":
                parts.append(model.ObjectSomeValuesFrom(relation, filler))
        return model.ObjectIntersectionOf(tuple(parts)) if parts[1:] else parts[0] if parts else None

    def typedef(self, name: str, clauses: list[Clause]) -> None:
        iri = self.names.relation(name)
        entity = model.AnnotationProperty(iri) if iri in self.metadata else model.ObjectProperty(iri)
        if ":" not in name and self.names.expansion(name) != name:
            self.say(entity, "shorthand", make_literal(name))
        self.describe(entity, [clause for clause in clauses if not self.typedef_clause(entity, clause)], "Typedef")

    def typedef_clause(self, relation: Any, clause: Clause) -> bool:
        """Adds the axiom of a clause, or returns False if the clause is a plain annotation."""
        tag, document = clause[0], self.document
        axiom: model.Axiom
        if tag == "relationship":
            return self.is_metadata(relation, *document.words(clause, 2))
        if type(relation) is model.AnnotationProperty:
            if tag != "is_a":
                return False
            (name,), qualifiers = document.words(clause, 1)
            axiom = model.SubAnnotationPropertyOf(relation, model.AnnotationProperty(self.names.relation(name)))
        elif tag in _BETWEEN_RELATIONS:
            (name,), qualifiers = document.words(clause, 1)
            axiom = _BETWEEN_RELATIONS[tag](relation, self.relation(name))
        elif tag in ("domain", "range"):
            (name,), qualifiers = document.words(clause, 1)
            construct = model.ObjectPropertyDomain if tag == "domain" else model.ObjectPropertyRange
            axiom = construct(relation, self.named_class(name))
        elif tag in _CHAIN_TAGS:
            words, qualifiers = document.words(clause, 2)
            axiom = model.SubObjectPropertyOf(model.ObjectPropertyChain(tuple(map(self.relation, words))), relation)
            if tag == "equivalent_to_chain":
                qualifiers.append((OBO + "IAO_isReversiblePropertyChain", "true"))
        elif tag in _CHARACTERISTICS and (flag := document.flag(clause))[0]:
            axiom, qualifiers = _CHARACTERISTICS[tag](relation), flag[1]
        else:
            return False
        self.add(axiom, qualifiers)
        return True

    def instance(self, name: str, clauses: list[Clause]) -> None:
        """OWL API stops reading at the first instance, so this follows the specification alone (§5.5)."""
        individual = model.NamedIndividual(self.names.iri(name))
        others = []
        for clause in clauses:
            if clause[0] == "instance_of":
                (type_name,), qualifiers = self.document.words(clause, 1)
                self.add(model.ClassAssertion(self.named_class(type_name), individual), qualifiers)
            elif clause[0] == "relationship":
                words, qualifiers = self.document.words(clause, 2)
                if not self.is_metadata(individual, words, qualifiers):
                    target = model.NamedIndividual(self.names.iri(words[1]))
                    self.add(model.ObjectPropertyAssertion(self.relation(words[0]), individual, target), qualifiers)
            else:
                others.append(clause)
        self.describe(individual, others, "Instance")
