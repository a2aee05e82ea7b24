"""A tagged string has one form in the model, however a syntax spells it."""

from __future__ import annotations

from sequoia.model import Datatype, Literal
from sequoia.model.vocabulary import LANG_STRING, PLAIN_LITERAL, STRING

# The datatypes whose lexical forms end in a tag.
TAGGED = (PLAIN_LITERAL, LANG_STRING)


def make_literal(text: str, datatype: Datatype = STRING, language: str = "") -> Literal:
    if not language and datatype in TAGGED:
        text, datatype, language = split_tag(text)
    if language:
        datatype, language = PLAIN_LITERAL, language.lower()
    # Readers make millions, so the constructor's checks are spared.
    literal: Literal = tuple.__new__(Literal, (Literal, text, datatype, language))  # type: ignore[type-var]
    return literal


def split_tag(lexical_form: str) -> tuple[str, Datatype, str]:
    """Splits `text@tag`. A form with a malformed tag stays whole, as a literal that has no value."""
    text, at, tag = lexical_form.rpartition("@")
    if not at:
        return lexical_form, STRING, ""
    if tag and not (tag.isascii() and tag.replace("-", "").isalnum()):
        return lexical_form, PLAIN_LITERAL, ""
    return text, STRING, tag
