# Builds constructs without a Python call. They are immutable and hold no cycle, so they are hidden from the
# cyclic collector, which would otherwise walk the whole ontology again and again.

cdef extern from *:
    """
    static inline PyObject* new_construct(PyObject* cls, Py_ssize_t count, PyObject* a, PyObject* b, PyObject* c) {
        PyObject* items[] = {cls, a, b, c};
    #if PY_VERSION_HEX < 0x030E0000
        PyObject* made = PyType_GenericAlloc((PyTypeObject*)cls, count + 1);
    #else
        // From 3.14 a tuple caches its hash, in a field that only its own constructor sets up.
        PyObject* made = PyTuple_New(count + 1);
    #endif
        if (!made) return NULL;
        for (Py_ssize_t i = 0; i <= count; i++) PyTuple_SET_ITEM(made, i, Py_NewRef(items[i]));
    #if PY_VERSION_HEX >= 0x030E0000
        made = PyObject_CallMethod((PyObject*)&PyTuple_Type, "__new__", "ON", cls, made);
        if (!made) return NULL;
    #endif
        PyObject_GC_UnTrack(made);
        return made;
    }

    static inline PyObject* new_operands(PyObject* list) {
        PyObject* made = PyList_AsTuple(list);
        if (made && PyTuple_GET_SIZE(made)) PyObject_GC_UnTrack(made);
        return made;
    }
    """
    # The construct `cls` whose fields are the first `count` of a, b and c.
    object new_construct(object cls, Py_ssize_t count, object a, object b, object c)
    object new_operands(list operands)
