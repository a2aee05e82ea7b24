from libc.stdint cimport uint64_t
from libcpp.vector cimport vector

ctypedef uint64_t Word
ctypedef Word* WordP
ctypedef vector[Word] Words
# By state.
ctypedef vector[Words] Arcs
ctypedef Arcs* ArcsP

cdef enum:
    HALF = 32
    LOWER = 0x7FFFFFFF
    # Past this many states, the nondeterministic automaton is kept.
    MAX_SUBSETS = 3000

cdef object _determinise(ArcsP given, object finals, size_t symbols, ArcsP found, object check)
cdef bytes _taken(WordP words, size_t count)
cdef object _equal_states(ArcsP arcs, object finals, object check)
