from cpython.unicode cimport PyUnicode_DecodeUTF8
from libcpp.string cimport string
from libcpp.string_view cimport string_view

cdef extern from "sequoia/syntax/spellings.hpp" namespace "sequoia":
    cdef cppclass Texts:
        string_view keep(string_view text) except +

    cdef cppclass Spellings:
        int size()
        string_view at(int number)
        int find(string_view text)    # -1 if it has no number
        int number(string_view text) except +


cdef inline str decoded(string_view text):
    return PyUnicode_DecodeUTF8(text.data(), text.size(), NULL)


# These two views last only as long as their argument stays as it is.
cdef inline string_view view_of_bytes(bytes text):
    return string_view(<const char*>text, len(text))


cdef inline string_view view_of_string(const string& text) noexcept:
    return string_view(text.data(), text.size())
