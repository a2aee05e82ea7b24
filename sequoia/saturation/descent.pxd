from sequoia.clauses.containers cimport Flag, Index, Vec
from sequoia.clauses.overlay cimport ElementP
from sequoia.clauses.rules cimport InclusionP
from sequoia.clauses.terms cimport Atom, Term
from sequoia.saturation.state cimport ContextP, StructureP

ctypedef Descent* DescentP

cdef enum:
    # Beyond these, a test is likely to be cheaper.
    MAX_VISITS = 64
    MAX_GAINS = 64

# An element that gains `Descent.gains[start:end]`.
cdef struct Visit:
    ContextP context
    ContextP parent
    Index start
    Index end

cdef struct Descent:
    Vec[Atom] gains
    Vec[Visit] visits
    Vec[Term] terms           # the neighbours that are done, of the current visit

cdef Flag absorbs(StructureP d, DescentP s, ContextP u, ElementP first, ElementP second) noexcept nogil
cdef void _offer(StructureP d, DescentP s, ContextP u, ElementP e) noexcept nogil
cdef Flag _visit(StructureP d, DescentP s, Visit visit) noexcept nogil
cdef Flag _hand_on(StructureP d, DescentP s, Visit visit, Term term) noexcept nogil
cdef Flag _is_visited(DescentP s, ContextP v, ContextP parent, Index start) noexcept nogil
cdef Flag _close(StructureP d, DescentP s, ContextP v, Index start) noexcept nogil
cdef Flag _may_apply(DescentP s, ContextP v, Index start, InclusionP inclusion) noexcept nogil
cdef Flag _is_gained(DescentP s, Index start, Atom atom) noexcept nogil
cdef void _gain(DescentP s, ContextP v, Index start, Atom atom) noexcept nogil
