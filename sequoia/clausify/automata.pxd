cimport cython
from sequoia.clausify.roles cimport RBox

@cython.locals(place=Py_ssize_t, byte=int, bit=int)
cdef list _bits(mask)

cdef class Automaton:
    cdef readonly list moves
    cdef readonly set finals

cdef class _Builder:
    cdef list moves
    cdef dict skips

cdef class Automata:
    cdef RBox _rbox
    cdef list _sub_roles
    cdef bint _minimise
    cdef object _check
    cdef dict _automata, _masks, _labels

    cpdef list labels(self, letters)
    cdef _mask(self, role)
