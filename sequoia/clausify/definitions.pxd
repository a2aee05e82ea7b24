cpdef as_definition(axiom)
