cimport cython
from libc.stdint cimport uint64_t
from libcpp.string cimport string
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from sequoia.syntax.spellings cimport Spellings
from sequoia.syntax.xml_scanner cimport XmlScanner

cdef size_t NESTING_LIMIT
cdef object Annotation, AnnotationAssertion, AnnotationProperty, Literal

cdef enum Role:
    UNKNOWN, CONSTRUCT, ENTITY, ANNOTATION, SIDE, LITERAL, IRI, ABBREVIATED, ANONYMOUS, PREFIX, IMPORT, ONTOLOGY

# In the order of _KEYS.
cdef enum Key:
    FULL_IRI, OLD_IRI, SHORT_IRI, DATATYPE, OLD_DATATYPE, LANGUAGE, BASE, NODE_ID, NAME, FACET, CARDINALITY
    ONTOLOGY_IRI, VERSION_IRI

cdef struct Attribute:
    int key
    size_t start, size

cdef struct Frame:
    int element
    Py_ssize_t tag
    size_t first_child, first_attribute
    bint sets_base


@cython.final
cdef class _Element:
    cdef str name, shape
    cdef object construct
    cdef int number
    cdef Role role
    cdef uint64_t sorts
    cdef bint is_plain

    cdef bint fits(self, Py_UCS4 sort) noexcept


@cython.final
cdef class _Reader(XmlScanner):
    cdef object ontology, wanted
    cdef dict prefixes
    cdef list bases, elements, children, made
    cdef Spellings tag_names, keys, names
    cdef vector[Frame] stack
    cdef vector[Attribute] attributes
    cdef vector[int] kinds
    cdef vector[Py_ssize_t] made_in
    cdef string values, spelling
    cdef Frame frame
    cdef size_t at
    cdef Py_ssize_t scope
    cdef bint is_unwanted
    cdef str foreign_kind

    cdef object document(self)
    @cython.locals(element=_Element, attribute=Attribute, index=size_t, depth=size_t)
    cdef int start(self) except -1
    @cython.locals(element=_Element, annotations=tuple)
    cdef int end(self) except -1
    cdef int file(self, _Element element, object item, tuple annotations) except -1
    cdef _Element element_at(self, size_t depth)
    cdef _Element child(self, size_t at)
    cdef bint only_checks(self) except -1
    cdef tuple annotations(self)
    cdef object leaf(self, _Element element)
    @cython.locals(datatype_key=Key, iri=str, language=str)
    cdef object literal(self)
    @cython.locals(shape=str, count=Py_ssize_t)
    cdef object construct(self, _Element element)
    cdef object special(self, _Element element)
    cdef object field(self, _Element element, Py_UCS4 sort, Py_UCS4 mark)
    cdef int finish(self, _Element element) except -1
    cdef str found(self)
    @cython.locals(index=size_t)
    cdef Attribute* find(self, Key key) noexcept
    cdef string_view value(self, Key key) noexcept
    cdef str required(self, _Element element, Key key)
    cdef Key key_of_name(self, _Element element) except *
    cdef object named(self, _Element element, string_view written, bint is_short)
    cdef str absolute(self, str iri)
    cdef str expanded(self, str name)
    @cython.locals(character=Py_UCS4)
    cdef str checked(self, str iri)
