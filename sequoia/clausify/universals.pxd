from sequoia.clausify.automata cimport Automata, Automaton
from sequoia.clausify.roles cimport RBox

cdef class Universals:
    cdef RBox _rbox
    cdef Automata _automata
    cdef object _clauses
    cdef dict _starts, _ends

    cpdef add(self, source, role, filler)
    cdef _add_edge(self, source, role, filler)
    cdef _unfold(self, Automaton automaton, dict atoms, filler)
