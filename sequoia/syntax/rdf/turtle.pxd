cimport cython
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from sequoia.syntax.rdf.store cimport Store
from sequoia.syntax.spellings cimport Spellings

cdef Py_ssize_t REPORT_BYTES
cdef unsigned char[256] KINDS

# What a byte is, as flags.
cdef enum Kind:
    LETTER = 1
    DIGIT = 2
    HEX = 4
    SPACE = 8
    IN_NAME = 16
    ESCAPABLE = 32
    ENDS_IRI = 64
    ENDS_TEXT = 128

cdef struct Frame:
    Py_UCS4 closer
    int subject, predicate, head


@cython.final
cdef class _Parser:
    cdef bytes data, base
    cdef const unsigned char* text
    cdef Py_ssize_t at, size, due
    cdef object progress
    cdef Store store
    cdef dict prefixes
    cdef Spellings prefix_names
    cdef list namespaces
    cdef vector[Frame] stack
    cdef string spelling, unescaped
    cdef int integer, decimal, double_, boolean, lang_string, directed_string

    cdef dict document(self)
    cdef bint directive(self) except -1
    cdef bint at_keyword(self, bytes keyword, bint any_case) except -1
    cdef int statement(self) except -1
    @cython.locals(top="Frame*")
    cdef int deliver(self, int value) except -1
    cdef int verb(self) except 0
    cdef int term(self) except 0
    cdef int iri(self) except 0
    cdef int iri_in_brackets(self) except 0
    @cython.locals(at=Py_ssize_t, end=Py_ssize_t, namespace=bytes)
    cdef int prefixed_name(self) except 0
    @cython.locals(at=Py_ssize_t, end=Py_ssize_t)
    cdef Py_ssize_t end_of_name(self, Py_ssize_t start, bint is_label) noexcept
    @cython.locals(code=int, size=int)
    cdef int name_character(self, Py_ssize_t at, bint is_first) noexcept
    cdef int literal(self) except 0
    @cython.locals(at=Py_ssize_t)
    cdef string_view quoted(self) except *
    cdef bint is_tripled(self, Py_ssize_t at) noexcept
    @cython.locals(code="long long", size=Py_ssize_t, encoded=bytes)
    cdef Py_ssize_t unescape(self, Py_ssize_t at, bint in_string) except -1
    cdef string_view joined(self, Py_ssize_t start, Py_ssize_t end) except *
    cdef int language(self) except 0
    cdef int number(self) except 0
    cdef Py_ssize_t past(self, Py_ssize_t at, int kind) noexcept
    cdef Py_ssize_t past_dots(self, Py_ssize_t at) noexcept
    @cython.locals(at=Py_ssize_t)
    cdef Py_UCS4 peek(self) noexcept
    cdef int skip(self, Py_UCS4 mark) except -1
    cdef string_view span(self, Py_ssize_t start, Py_ssize_t end) noexcept
