// The tags of an XML document, one after another, from the expat that is a part of Python.
// They are scanned in batches. While the caller reads one, another thread scans the next.
#pragma once

#include <Python.h>

#include <algorithm>
#include <cstring>
#include <new>
#include <string_view>
#include <vector>

namespace sequoia {

// The start of PyExpat_CAPI. Python's pyexpat.h cannot be included, because it needs expat's own header.
struct Expat {
    const char* magic;
    int size, major, minor, micro;
    void* error_string;
    int (*error_code)(void*);
    unsigned long (*error_column)(void*);
    unsigned long (*error_line)(void*);
    int (*parse)(void*, const char*, int, int);
    void* (*create)(const char*, const void*, const char*);
    void (*destroy)(void*);
    void (*on_text)(void*, void (*)(void*, const char*, int));
    void *on_comment, *on_default;
    void (*on_tags)(void*, void (*)(void*, const char*, const char**), void (*)(void*, const char*));
    void *on_namespace, *on_instruction, *on_encoding;
    void (*set_user_data)(void*, void*);
};

class XmlEvents {
    static constexpr size_t STEP = 1 << 19;

    // A tag is its pieces: the text before it, and for a start tag its name, and the key and value of each attribute.
    struct Batch {
        std::vector<char> bytes;
        size_t used = 0;
        std::vector<size_t> piece_ends;
        std::vector<size_t> tag_ends;
        size_t scanned = 0;
        bool is_last = false;

        void add(const char* text, size_t size) {
            if (used + size >= bytes.size()) bytes.resize(2 * (used + size) + 64);
            std::memcpy(bytes.data() + used, text, size);
            used += size;
        }
    };

    const Expat* expat = nullptr;
    void* parser = nullptr;
    std::string_view document;
    PyThread_type_lock scanning = nullptr;
    bool is_ahead = false;
    // While it is ahead, the other thread has these to itself. The gap keeps the two on different cache lines.
    Batch filled;
    bool out_of_memory = false;
    char gap[128];
    Batch shown;
    size_t tag = 0, first_piece = 0, end_piece = 0;

    // No exception may pass through expat.
    template <class Work> static void guarded(void* self, Work work) {
        XmlEvents* events = static_cast<XmlEvents*>(self);
        try {
            if (!events->out_of_memory) work(events->filled);
        } catch (const std::exception&) {
            events->out_of_memory = true;
        }
    }
    static void take_text(void* self, const char* text, int size) {
        guarded(self, [=](Batch& batch) { batch.add(text, size); });
    }
    static void take_start(void* self, const char* name, const char** attributes) {
        guarded(self, [=](Batch& batch) {
            batch.piece_ends.push_back(batch.used);
            const char** next = attributes;
            for (const char* piece = name; piece; piece = *next++) {
                batch.add(piece, std::strlen(piece));
                batch.piece_ends.push_back(batch.used);
            }
            batch.tag_ends.push_back(batch.piece_ends.size());
        });
    }
    static void take_end(void* self, const char*) {
        guarded(self, [](Batch& batch) {
            batch.piece_ends.push_back(batch.used);
            batch.tag_ends.push_back(batch.piece_ends.size());
        });
    }

    // Expat reads an unfinished token from its start each time, so the steps grow until there is a tag.
    void scan() {
        for (size_t step = STEP; filled.tag_ends.empty() && !filled.is_last; step = std::min(2 * step, 64 * STEP)) {
            std::string_view part = document.substr(filled.scanned, step);
            filled.scanned += part.size();
            bool is_final = filled.scanned == document.size();
            filled.is_last = !expat->parse(parser, part.data(), int(part.size()), is_final) || is_final || out_of_memory;
        }
    }
    static void scan_ahead(void* self) {
        XmlEvents* events = static_cast<XmlEvents*>(self);
        events->scan();
        PyThread_release_lock(events->scanning);
    }
    void wait() {
        if (is_ahead) PyThread_acquire_lock(scanning, WAIT_LOCK);
        is_ahead = false;
    }
    void turn() {
        if (is_ahead) wait();
        else scan();
        if (out_of_memory) throw std::bad_alloc();
        std::swap(shown, filled);
        tag = end_piece = 0;
        if (shown.is_last) return;
        filled.used = 0;
        filled.piece_ends.clear();
        filled.tag_ends.clear();
        filled.scanned = shown.scanned;
        // The text after the last tag belongs to the next.
        filled.add(shown.bytes.data() + shown.piece_ends.back(), shown.used - shown.piece_ends.back());
        is_ahead = PyThread_start_new_thread(scan_ahead, this) != static_cast<unsigned long>(-1);
    }
    std::string_view piece(size_t index) const {
        size_t at = first_piece + index, start = at ? shown.piece_ends[at - 1] : 0;
        return {shown.bytes.data() + start, shown.piece_ends[at] - start};
    }

public:
    ~XmlEvents() {
        wait();
        if (parser) expat->destroy(parser);
        if (scanning) PyThread_free_lock(scanning);
    }
    // The UTF-8 text must outlive this. Returns -1 with a Python error set.
    int open(std::string_view text) {
        expat = static_cast<const Expat*>(PyCapsule_Import("pyexpat.expat_CAPI", 0));
        if (!expat) return -1;
        if (std::strcmp(expat->magic, "pyexpat.expat_CAPI 1.1") || size_t(expat->size) < sizeof(Expat)) {
            PyErr_SetString(PyExc_ImportError, "this version of pyexpat is not known");
            return -1;
        }
        document = text;
        parser = expat->create("utf-8", nullptr, " ");
        scanning = PyThread_allocate_lock();
        if (!parser || !scanning) {
            PyErr_NoMemory();
            return -1;
        }
        // It stays held, and each thread releases it once.
        PyThread_acquire_lock(scanning, WAIT_LOCK);
        expat->set_user_data(parser, this);
        expat->on_tags(parser, take_start, take_end);
        expat->on_text(parser, take_text);
        return 0;
    }
    // Moves to the next tag. There is none after the end or a fault.
    bool advance() {
        while (tag == shown.tag_ends.size()) {
            if (shown.is_last) return false;
            turn();
        }
        first_piece = end_piece;
        end_piece = shown.tag_ends[tag++];
        return true;
    }
    bool is_start() const { return end_piece - first_piece > 1; }
    std::string_view text_before() const { return piece(0); }
    // A name is its namespace, a blank and its local part.
    std::string_view name() const { return piece(1); }
    size_t attribute_count() const { return (end_piece - first_piece) / 2 - 1; }
    std::string_view key(size_t index) const { return piece(2 + 2 * index); }
    std::string_view value(size_t index) const { return piece(3 + 2 * index); }
    size_t scanned() const { return shown.scanned; }
    // These three are for after the last tag.
    int fault() const { return expat->error_code(parser); }
    unsigned long line() const { return expat->error_line(parser); }
    unsigned long column() const { return expat->error_column(parser); }
};

}  // namespace sequoia
