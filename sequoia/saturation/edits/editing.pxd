from sequoia.clauses.containers cimport Flag, Index
from sequoia.clauses.terms cimport Atoms
from sequoia.saturation.state cimport ContextP, StructureP

cdef object _start_edit(object owner, object saturates)
cdef object _retire(object owner, object _)
cdef Flag _were_seen(StructureP d, Atoms atoms, Index where) noexcept
cdef object _finish_edit(object owner, object edit)
cdef Flag _extend_models(StructureP d, object growth, Flag saturates) except -1
cdef Flag _has_part_of_its_own(StructureP d, ContextP q) noexcept
cdef Flag _may_meet(ContextP u, object definitions) except -1
cdef object _resume(object owner, object _)
