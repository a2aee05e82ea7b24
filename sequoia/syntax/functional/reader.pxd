cimport cython
from libcpp.string_view cimport string_view
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from sequoia.syntax.functional.scanner cimport Scanner

cdef int NESTING_LIMIT, REPORT_BYTES
cdef object ObjectPropertyChain, DataSomeValuesFrom, DataAllValuesFrom, AnnotationAssertion, ForeignAxiom, Literal, STRING


@cython.final
cdef class _Reader(Scanner):
    cdef dict prefixes
    cdef vector[unordered_map[string_view, Py_ssize_t]] seen
    cdef list meanings
    cdef dict interned
    cdef int depth
    cdef str foreign_kind
    cdef object wanted
    cdef bint only_checks

    @cython.locals(reported=Py_ssize_t)
    cdef object document(self, object progress)
    cdef dict prefix_declarations(self)
    @cython.locals(start=Py_ssize_t, production=tuple, annotations=tuple)
    cdef int axiom(self, object ontology) except -1
    cdef int assertion_if_wanted(self, object ontology, object wanted) except -1
    @cython.locals(parts=list, depth=Py_ssize_t, separate=bint)
    cdef object foreign_axiom(self, str keyword, Py_ssize_t start)
    @cython.locals(found=list)
    cdef tuple annotations(self)
    @cython.locals(production=tuple)
    cdef object read(self, Py_UCS4 sort)
    @cython.locals(production=tuple, found=Py_UCS4)
    cdef tuple open(self, Py_UCS4 sort)
    cdef int descend(self) except -1
    @cython.locals(shape=str, count=Py_ssize_t)
    cdef object fields(self, tuple production)
    @cython.locals(operands=list)
    cdef object field(self, Py_UCS4 sort, Py_UCS4 mark)
    cdef object atoms(self, bytes keyword)
    @cython.locals(index="Py_ssize_t*")
    cdef object meaning(self, Py_UCS4 sort)
    cdef object first_meaning(self, Py_UCS4 sort)
    @cython.locals(iri=str, character=Py_UCS4)
    cdef str iri(self)
    @cython.locals(text=str, language=str)
    cdef object literal(self)
    @cython.locals(digits=str)
    cdef object cardinality(self)
