"""Translates the OBO clauses that say nothing logical (OBO Flat File Format 1.4, §5.6 to §5.8)."""

from __future__ import annotations

from sequoia import model
from sequoia.model.vocabulary import STRING, XSD
from sequoia.syntax.literals import make_literal
from sequoia.syntax.obo.names import XREF_TAGS, Names
from sequoia.syntax.obo.stanzas import DESCRIBED, NAMED, Clause, Qualifiers, Stanzas, unescape, xrefs
from sequoia.syntax.text import new

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

Annotations = tuple[model.Annotation, ...]

TRUE, FALSE = (make_literal(word, model.Datatype(XSD + "boolean")) for word in ("true", "false"))
_LOGICAL_QUALIFIERS = frozenset(
    ["gci_relation", "gci_filler", "cardinality", "minCardinality", "maxCardinality", "all_some", "all_only"]
)
_SCOPES = ("EXACT", "BROAD", "NARROW", "RELATED")
_SYNONYM_TAGS = {"synonym": "RELATED"} | {f"{scope.lower()}_synonym": scope for scope in _SCOPES}
_DESCRIBED_TAGS = frozenset(["def", "expand_expression_to", "expand_assertion_to", *_SYNONYM_TAGS])
# In the value of any other tag, a quote is text.
QUOTING_TAGS = frozenset([*_DESCRIBED_TAGS, *XREF_TAGS, "property_value"])


class Annotator:
    def __init__(self, document: Stanzas, names: Names) -> None:
        self.document = document
        self.names = names

    def clause(self, clause: Clause) -> tuple[model.AnnotationProperty, Any, Annotations]:
        """The property and the value of a clause, and the annotations on it."""
        tag, document, names = clause[0], self.document, self.names
        value: Any
        if tag in _DESCRIBED_TAGS:
            return self.described(clause)
        if tag == "property_value":
            return self.property_value(clause)
        if tag in XREF_TAGS:
            (name, description, _), qualifiers = document.parts(clause, NAMED)
            label = (self.note("name", unescape(description)),) if description else ()
            return names.tag("xref"), _string(unescape(name.rstrip())), label + self.qualifiers(qualifiers)
        if tag.startswith("is_") and clause[1].startswith(("true", "false")):
            holds, qualifiers = document.flag(clause)
            value = TRUE if holds else FALSE
        else:
            text, qualifiers = document.text(clause)
            value = model.IRI(names.iri(text)) if tag in ("subset", "replaced_by", "consider") else _string(text)
        return names.tag(tag), value, self.qualifiers(qualifiers)

    def described(self, clause: Clause) -> tuple[model.AnnotationProperty, Any, Annotations]:
        """A definition or a synonym, with its sources."""
        (text, words, sources), qualifiers = self.document.parts(clause, DESCRIBED)
        tag, annotations = clause[0], list(self.qualifiers(qualifiers))
        if tag in _SYNONYM_TAGS:
            tag = _SYNONYM_TAGS[tag]
            for word in words.split():
                if word in _SCOPES:
                    tag = word
                else:
                    kind = model.IRI(self.names.iri(word))
                    annotations.append(model.Annotation(self.names.tag("has_synonym_type"), kind, ()))
        for name, description in xrefs(sources) if sources else ():
            annotations.append(self.note("xref", name, (self.note("name", description),) if description else ()))
        return self.names.tag(tag), _string(unescape(text)), tuple(annotations)

    def property_value(self, clause: Clause) -> tuple[model.AnnotationProperty, Any, Annotations]:
        (before, quoted, after), qualifiers = self.document.parts(clause, NAMED)
        words = [unescape(word) for word in (*before.split(), *([] if quoted is None else [quoted, *after.split()]))]
        if len(words) not in (2, 3):
            raise self.document.error(clause, "expected a property, then an ID or a value and its datatype")
        value: Any
        if len(words) == 3:
            value = make_literal(words[1], model.Datatype(self.names.iri(words[2])))
        else:
            value = model.IRI(self.names.relation(words[1])) if quoted is None else _string(words[1])
        return model.AnnotationProperty(self.names.relation(words[0])), value, self.qualifiers(qualifiers)

    def qualifiers(self, qualifiers: Qualifiers) -> Annotations:
        if not qualifiers:
            return ()
        return tuple([self.note(name, text) for name, text in qualifiers if name not in _LOGICAL_QUALIFIERS])

    def note(self, tag: str, text: str, annotations: Annotations = ()) -> model.Annotation:
        note: model.Annotation = new(
            model.Annotation, (model.Annotation, self.names.tag(tag), _string(text), annotations)
        )
        return note


def _string(text: str) -> Any:
    return new(model.Literal, (model.Literal, text, STRING, ""))
