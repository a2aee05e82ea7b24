cimport cython
from libcpp.deque cimport deque
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from sequoia.syntax.spellings cimport Spellings, Texts

cdef object Literal, PLAIN_LITERAL, STRING

cdef struct Row:
    int subject, predicate, value

cdef struct Value:
    const char* text
    size_t size
    int datatype, language

# What is known of a node while remarks are sifted out. The first three are the parts of a reification.
cdef enum Mark:
    SOURCE = 1
    PROPERTY = 2
    TARGET = 4
    REIFIES = 7
    BLANK = 8
    # A predicate or a type that makes its subject a part of something; and such a subject.
    BUILDS = 16
    BUILT = 32
    # An annotation property; and one whose assertions are left out.
    REMARK = 64
    UNWANTED = 128
    # A node that is more than the annotations of one triple.
    INVOLVED = 256
    # A reification of a triple that is an unwanted remark: by its predicate, and unless its ends forbid it.
    OF_UNWANTED = 512
    NEEDED = 1024


@cython.final
cdef class Store:
    cdef Spellings nodes, languages
    cdef Texts texts
    cdef deque[Row] rows
    cdef deque[Value] values
    cdef vector[int] marks
    cdef int rdf_type, rdf_first, rdf_rest, rdf_nil
    cdef Py_ssize_t made_up
    cdef list spelt, tags
    cdef dict datatypes
    cdef readonly Py_ssize_t left_out

    cdef int node(self, string_view spelling) except -1
    cdef int named(self, str iri) except -1
    cdef int blank(self) except -1
    cdef int resolved(self, bytes base, string_view reference) except -1
    cdef int language(self, string_view tag) except -1
    cdef int literal(self, string_view text, int datatype, int language) except 0
    cdef int add(self, int subject, int predicate, int value) except -1
    cdef int find(self, str iri) except -2
    cdef str spelling(self, int node)
    @cython.locals(value=Value)
    cdef object term(self, int number)
    cdef int mark(self, object iris, int mark) except -1
    @cython.locals(row=Row, marks="int*", part=int)
    cdef int mark_nodes(self, int source, int annotated, int target, int axiom) except -1
    cdef bint is_plain(self, int term) noexcept
    @cython.locals(marks=int)
    cdef bint is_left_out(self, Row row) noexcept
