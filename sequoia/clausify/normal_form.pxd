from sequoia.clausify.rewriting cimport is_horn_body, reduced
from sequoia.clausify.roles cimport RBox
from sequoia.clausify.universals cimport Universals

cdef class NormalForm:
    cdef readonly object clauses
    cdef readonly RBox rbox
    cdef readonly Universals universals
    cdef readonly list problems
    cdef readonly dict positives, negatives, constants
    cdef object _axioms, _check, _data
    cdef bint _absorb
    cdef dict _conjunctions, _decided

    cpdef constant(self, individual)
    cpdef positive(self, c)
    cpdef negative(self, c)
    cpdef imply(self, body, c)
    cdef _add(self, body, head)
    cdef _conjuncts(self, c)
    cdef _imply(self, body, c)
    cdef _restrict(self, atom, c)
    cdef _new_positive(self, c)
    cdef _new_negative(self, c)
    cdef _name(self, c, known)
