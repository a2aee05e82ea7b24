cimport cython
from libcpp.string_view cimport string_view
from libcpp.vector cimport vector

from sequoia.syntax.rdf.store cimport Store
from sequoia.syntax.spellings cimport Spellings
from sequoia.syntax.xml_scanner cimport XmlScanner

cdef Py_ssize_t ELEMENT_NESTING_LIMIT

# What a name means to the syntax. Those before ORDINARY are attributes with a place in `given`.
cdef enum Word:
    ID, ABOUT, NODE_ID, RESOURCE, DATATYPE, PARSE_TYPE, TYPE, BAG_ID, REIFIER, LANGUAGE, BASE
    ORDINARY, ROOT, DESCRIPTION, ITEM, WITHDRAWN, IGNORED, UNQUALIFIED

cdef enum State:
    NODES, PROPERTIES, VALUE, COLLECTION, XML_LITERAL

cdef struct Name:
    int node
    Word as_attribute, as_element

cdef struct Frame:
    State state
    int base, language, subject, predicate, value, datatype, statement, last_cell
    Py_ssize_t count


@cython.final
cdef class _Parser(XmlScanner):
    cdef Store store
    cdef Spellings spellings
    cdef vector[Name] names
    cdef vector[Frame] stack
    cdef vector[int] properties
    cdef int[11] given
    cdef list bases
    cdef dict xml_literals
    cdef Py_ssize_t depth, inside_literal

    cdef int document(self) except -1
    cdef int check(self) except -1
    @cython.locals(name=Name)
    cdef Name name(self, string_view spelling) except *
    @cython.locals(frame=Frame, name=Name)
    cdef int start(self) except -1
    @cython.locals(index=size_t, name=Name)
    cdef int read_attributes(self, Frame* frame) except -1
    cdef int node_element(self, Frame* frame, Name name) except -1
    @cython.locals(parent="Frame*")
    cdef int property_element(self, Frame* frame, Name name) except -1
    cdef int parsed_property(self, Frame* frame, str parse_type) except -1
    @cython.locals(index=size_t)
    cdef int describe(self, Frame* frame, int node) except -1
    @cython.locals(frame=Frame, parent="Frame*")
    cdef int end(self) except -1
    cdef int state(self, Frame* frame) except -1
    cdef bint is_blank(self, string_view text) noexcept
    cdef int no_text(self) except -1
    cdef int has(self, int word) noexcept
    cdef string_view value(self, int word) noexcept
    cdef int iri(self, Frame* frame, int word) except 0
    cdef int by_id(self, Frame* frame) except 0
    cdef int blank(self) except 0
    cdef object malformed(self, str reason)
