from sequoia.saturation.state cimport ContextP, Phase, StructureP

cdef void saturate(StructureP d) noexcept nogil
cdef void _give_units(StructureP d, ContextP u) noexcept nogil
cdef void _give_clauses(StructureP d, ContextP u, Phase phase) noexcept nogil
