cimport cython
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from sequoia.syntax.spellings cimport Spellings

# How the values of a tag are read, once one of them has been settled.
cdef enum Form:
    UNSETTLED, TEXT, FLAG, QUOTING, PROPERTY_VALUE

cdef struct Line:
    size_t start, end
    Py_ssize_t number
    int tag


@cython.final
cdef class Lines:
    cdef bytes data
    cdef str source
    cdef readonly list headings
    cdef list tag_names
    cdef Spellings tags, settled
    cdef vector[Line] lines
    cdef vector[Form] forms
    cdef string shape

    @cython.locals(start=size_t, end=size_t, colon=size_t, number=Py_ssize_t, tag=int)
    cdef int scan(self) except -1
    cdef int other_line(self, str line, Py_ssize_t number) except -2
    @cython.locals(index=size_t)
    cpdef list clauses(self, size_t start, size_t end, bint skips_settled)
    cdef tuple clause(self, Line line)
    cdef string_view value(self, Line line) except *
    @cython.locals(opening=size_t, closing=size_t, at=size_t, byte=char, is_name=bint)
    cdef string_view shape_of(self, int tag, string_view value) except *
