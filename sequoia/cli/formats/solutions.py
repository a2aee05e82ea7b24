"""The result of a SPARQL query: a table for people, the four W3C formats, or the triples of CONSTRUCT.

rdflib writes no TSV, and its XML leaves out the literals 0 and false.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from sequoia.cli.formats.terms import as_json, as_plain, as_turtle
from sequoia.errors import UnsupportedError
from sequoia.model import Literal, Ontology
from sequoia.syntax.labels import display_names, printable

if TYPE_CHECKING:
    from sequoia.reasoner import Solutions

# For each variable, a row has an IRI as a string, a literal, an anonymous individual, or None.
Rows = Sequence[Sequence[Any]]

_GRAPH_FORMATS = {"text": "TURTLE", "turtle": "TURTLE", "ntriples": "N_TRIPLES", "xml": "RDF_XML", "json": "JSON_LD"}
_XML_START = ['<?xml version="1.0" encoding="utf-8"?>', '<sparql xmlns="http://www.w3.org/2005/sparql-results#">']
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_XML_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;"})
_PREFIX = re.compile(r"([A-Za-z][\w-]*)?")
_NEEDS_QUOTES = re.compile('[",\r\n]')
# A longer cell does not widen its column.
_WIDEST = 60


def lines(found: Solutions, name: str, ontology: Ontology) -> list[str]:
    if found.form == "ASK":
        word = "true" if found.rows else "false"
        if name == "xml":
            return [*_XML_START, "<head/>", f"<boolean>{word}</boolean>", "</sparql>"]
        return [f'{{"head": {{}}, "boolean": {word}}}' if name == "json" else word]
    if found.form == "CONSTRUCT" and name in _GRAPH_FORMATS:
        return _document(found, name)
    return FORMATS[name](found.variables, found.rows, ontology)


def _cells(rows: Rows, write: Callable[[Any], str]) -> Iterator[tuple[str, ...]]:
    """Writes each term once."""
    text = cache(lambda term: "" if term is None else write(term))
    if not rows or not rows[0]:
        return (() for _ in rows)
    return zip(*[map(text, map(itemgetter(n), rows)) for n in range(len(rows[0]))], strict=True)


def _text(variables: Sequence[str], rows: Rows, ontology: Ontology) -> list[str]:
    names = display_names(list({term for row in rows for term in row if type(term) is str}), ontology)

    def write(term: Any) -> str:
        if isinstance(term, Literal):
            return printable(f"{term.lexical_form}@{term.language}" if term.language else term.lexical_form) or '""'
        return names.get(term) or as_plain(term)

    table: list[Sequence[str]] = [[f"?{variable}" for variable in variables], *_cells(rows, write)]
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(*table, strict=True)]
    table.insert(1, ["-" * width for width in widths])
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in table]


def _tsv(variables: Sequence[str], rows: Rows, _: Ontology) -> list[str]:
    return ["\t".join([f"?{variable}" for variable in variables]), *map("\t".join, _cells(rows, as_turtle))]


def _csv(variables: Sequence[str], rows: Rows, _: Ontology) -> list[str]:
    def write(term: Any) -> str:
        text = as_plain(term)
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text

    # A line ends in CR LF. An empty one would be read as no row at all.
    return [(",".join(row) or '""') + "\r" for row in [variables, *_cells(rows, write)]]


def _json(variables: Sequence[str], rows: Rows, _: Ontology) -> list[str]:
    encode = json.JSONEncoder(ensure_ascii=False).encode

    def write(term: Any) -> str:
        return f'{{"type": "uri", "value": {encode(term)}}}' if isinstance(term, str) else encode(as_json(term))

    keys = [f"{encode(variable)}: " for variable in variables]
    cells = _cells(rows, write)
    found = ["{" + ", ".join([key + cell for key, cell in zip(keys, row, strict=True) if cell]) + "}," for row in cells]
    found[-1:] = [line[:-1] for line in found[-1:]]
    return [f'{{"head": {{"vars": {encode(variables)}}}, "results": {{"bindings": [', *found, "]}}"]


def _xml(variables: Sequence[str], rows: Rows, _: Ontology) -> list[str]:
    def write(term: Any) -> str:
        attributes = {key: _for_xml(text).translate(_XML_ESCAPES) for key, text in as_json(term).items()}
        tag, text = attributes.pop("type"), attributes.pop("value")
        return f"<{tag}" + "".join([f' {key}="{value}"' for key, value in attributes.items()]) + f">{text}</{tag}>"

    def result(row: Sequence[str]) -> str:
        bound = [f'<binding name="{name}">{cell}</binding>' for name, cell in zip(variables, row, strict=True) if cell]
        return f"<result>{''.join(bound)}</result>"

    head = "".join([f'<variable name="{name}"/>' for name in variables])
    results = map(result, _cells(rows, write))
    return [*_XML_START, f"<head>{head}</head>", "<results>", *results, "</results>", "</sparql>"]


def _for_xml(text: str) -> str:
    if found := _NOT_XML.search(text):
        raise UnsupportedError(f"XML cannot hold the character U+{ord(found[0]):04X} of the answer; use another format")
    return text


def _document(found: Solutions, name: str) -> list[str]:
    import pyoxigraph

    text = "".join(sorted([" ".join(row) + " .\n" for row in _cells(found.rows, as_turtle)]))
    used = {prefix: iri for prefix, iri in found.prefixes.items() if f"<{iri}" in text and _PREFIX.fullmatch(prefix)}
    syntax = getattr(pyoxigraph.RdfFormat, _GRAPH_FORMATS[name])
    try:
        triples = pyoxigraph.parse(text, pyoxigraph.RdfFormat.N_TRIPLES)
        written = (pyoxigraph.serialize(triples, format=syntax, prefixes=used) or b"").decode()
    except (SyntaxError, ValueError, OSError) as error:
        raise UnsupportedError(f"the triples cannot be written as RDF: {error}") from error
    if name == "xml":
        # A parser would turn a bare CR into LF.
        written = _for_xml(written).replace("\r", "&#13;")
    return written.removesuffix("\n").split("\n") if written else []


FORMATS = {"text": _text, "tsv": _tsv, "csv": _csv, "json": _json, "xml": _xml}
