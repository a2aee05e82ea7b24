// Where the compiled readers keep text of which they have made no Python object.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>
#include <string_view>
#include <vector>

namespace sequoia {

// Copies of texts, which never move.
class Texts {
    std::vector<std::unique_ptr<char[]>> blocks;
    char* spare = nullptr;
    size_t room = 0;

public:
    std::string_view keep(std::string_view text) {
        if (text.empty()) return "";
        if (text.size() > room) {
            room = std::max<size_t>(text.size(), blocks.size() < 8 ? 1 << 14 : 1 << 20);
            blocks.push_back(std::unique_ptr<char[]>(new char[room]));
            spare = blocks.back().get();
        }
        std::memcpy(spare, text.data(), text.size());
        spare += text.size();
        room -= text.size();
        return {spare - text.size(), text.size()};
    }
};

// Numbers the different texts from 0, in the order in which they come.
class Spellings {
    struct Cell {
        uint32_t hash;
        int number;
    };
    Texts texts;
    std::vector<std::string_view> spelt;
    std::vector<Cell> cells = std::vector<Cell>(64, Cell{0, -1});

    static uint64_t mixed(uint64_t state, uint64_t word) {
        state = (state ^ word) * 0x9E3779B97F4A7C15ull;
        return state ^ (state >> 32);
    }
    static uint32_t hash_of(std::string_view text) {
        uint64_t state = text.size(), word = 0;
        if (text.size() < 8) {
            for (char byte : text) word = word << 8 | uint8_t(byte);
        } else {
            for (size_t at = 0; at + 8 < text.size(); at += 8) {
                std::memcpy(&word, text.data() + at, 8);
                state = mixed(state, word);
            }
            std::memcpy(&word, text.data() + text.size() - 8, 8);
        }
        return uint32_t(mixed(mixed(state, word), 0));
    }
    size_t place(std::string_view text, uint32_t hash) const {
        size_t mask = cells.size() - 1, at = hash & mask;
        while (cells[at].number >= 0 && (cells[at].hash != hash || spelt[cells[at].number] != text)) at = (at + 1) & mask;
        return at;
    }
    void grow() {
        if (spelt.size() >= 1u << 30) throw std::bad_alloc();
        std::vector<Cell> old(2 * cells.size(), Cell{0, -1});
        old.swap(cells);
        for (Cell cell : old)
            if (cell.number >= 0) cells[place(spelt[cell.number], cell.hash)] = cell;
    }

public:
    int size() const { return int(spelt.size()); }
    std::string_view at(int number) const { return spelt[number]; }
    int find(std::string_view text) const { return cells[place(text, hash_of(text))].number; }
    int number(std::string_view text) {
        uint32_t hash = hash_of(text);
        size_t at = place(text, hash);
        if (cells[at].number >= 0) return cells[at].number;
        spelt.push_back(texts.keep(text));
        cells[at] = Cell{hash, size() - 1};
        if (2 * spelt.size() > cells.size()) grow();
        return size() - 1;
    }
};

}  // namespace sequoia
