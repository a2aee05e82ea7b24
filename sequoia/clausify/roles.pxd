cimport cython

cdef class RBox:
    cdef readonly dict roles
    cdef readonly object hub_role
    cdef object _clauses, _check
    cdef list _sub_roles
    cdef dict _told, _chains, _chains_below

    cpdef role(self, expression)
    cdef _add(self, tuple word, sup, axiom)
    @cython.locals(steps=dict, queue=list)
    cdef dict _paths_down(self, role)
    cpdef bint is_sub_role(self, sub, sup) except -1
    cpdef bint are_equivalent(self, first, second) except -1
    cpdef chains_below(self, role)
    cpdef inner_word(self, chain)
