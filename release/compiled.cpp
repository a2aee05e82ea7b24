// The module _sequoia_compiled, which holds all compiled modules and is the import hook that finds them.
// One library has one copy of the C++ runtime, and virus scanners and Gatekeeper stop at each new library.
// The build defines MODULES as a list of MODULE("its.name", its_init_function).
#include <Python.h>

#define MODULE(name, init) extern "C" PyObject* init();
MODULES
#undef MODULE

namespace {

struct Module {
    const char* name;
    PyObject* (*init)();
};

#define MODULE(name, init) {name, init},
const Module modules[] = {MODULES};

const Module* find(PyObject* name) {
    for (const Module& module : modules)
        if (PyUnicode_EqualToUTF8(name, module.name)) return &module;
    return nullptr;
}

PyObject* find_spec(PyObject* self, PyObject* arguments) {
    PyObject *name, *path, *target;
    if (!PyArg_ParseTuple(arguments, "U|OO", &name, &path, &target)) return nullptr;
    if (!find(name)) Py_RETURN_NONE;
    PyObject* machinery = PyImport_ImportModule("_frozen_importlib");
    if (!machinery) return nullptr;
    PyObject* spec = PyObject_CallMethod(machinery, "ModuleSpec", "OO", name, self);
    Py_DECREF(machinery);
    if (!spec) return nullptr;
    PyObject* file = PyModule_GetFilenameObject(self);
    if (!file || PyObject_SetAttrString(spec, "origin", file) < 0) Py_CLEAR(spec);
    Py_XDECREF(file);
    return spec;
}

PyObject* create_module(PyObject*, PyObject* spec) {
    PyObject* name = PyObject_GetAttrString(spec, "name");
    if (!name) return nullptr;
    const Module* module = PyUnicode_Check(name) ? find(name) : nullptr;
    if (!module) PyErr_Format(PyExc_ImportError, "%R is not a compiled module of Sequoia", name);
    Py_DECREF(name);
    PyObject* definition = module ? module->init() : nullptr;
    return definition ? PyModule_FromDefAndSpec(reinterpret_cast<PyModuleDef*>(definition), spec) : nullptr;
}

PyObject* exec_module(PyObject*, PyObject* module) {
    PyModuleDef* definition = PyModule_GetDef(module);
    if (!definition) return PyErr_Format(PyExc_ImportError, "%R is not a compiled module of Sequoia", module);
    if (PyModule_ExecDef(module, definition) < 0) return nullptr;
    Py_RETURN_NONE;
}

PyMethodDef methods[] = {
    {"find_spec", find_spec, METH_VARARGS, nullptr},
    {"create_module", create_module, METH_O, nullptr},
    {"exec_module", exec_module, METH_O, nullptr},
    {},
};

// First in line, because the modules' sources lie where Python would look.
int install(PyObject* self) { return PyList_Insert(PySys_GetObject("meta_path"), 0, self); }

PyModuleDef_Slot slots[] = {{Py_mod_exec, reinterpret_cast<void*>(install)}, {}};
PyModuleDef definition = {PyModuleDef_HEAD_INIT, "_sequoia_compiled", nullptr, 0, methods, slots};

}  // namespace

PyMODINIT_FUNC PyInit__sequoia_compiled() { return PyModuleDef_Init(&definition); }
