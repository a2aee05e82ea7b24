cimport cython
from libcpp.string_view cimport string_view

cdef extern from "sequoia/syntax/xml_events.hpp" namespace "sequoia":
    cdef cppclass XmlEvents:
        int open(string_view text) except -1
        bint advance() except +
        bint is_start()
        string_view text_before()
        string_view name()
        size_t attribute_count()
        string_view key(size_t index)
        string_view value(size_t index)
        size_t scanned()
        int fault()
        unsigned long line()
        unsigned long column()


# The collector must not take the data from under the thread that scans it.
@cython.no_gc_clear
cdef class XmlScanner:
    cdef XmlEvents tags
    cdef bytes data
    cdef str source
    cdef object progress
    cdef size_t reported
    cdef Py_ssize_t count

    cdef bint advance(self) except -1
