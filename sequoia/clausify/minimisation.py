# cython: infer_types=True
"""Determinises and minimises an automaton whose moves have sets of letters, as bit masks.

Letters that no move tells apart are one *symbol*. There are far fewer symbols than roles. An *arc* is one word, with
a symbol in its upper half and a target in the lower.
"""

from __future__ import annotations

import cython
from cython.cimports.libcpp.algorithm import sort, unique
from cython.cimports.sequoia.clausify.minimisation import HALF, LOWER, MAX_SUBSETS, Arcs, ArcsP, Word, WordP, Words

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    # For each state, the letters that lead to each other state.
    Moves = list[dict[int, int]]


def minimal(moves: Moves, finals: set[int], check: Any) -> tuple[Moves, set[int]]:
    """State 0 stays the initial one."""
    letters, symbols = _alphabet(moves)
    given, deterministic = cython.declare(Arcs), cython.declare(Arcs)
    given.resize(len(moves))
    symbol: Word
    target: Word
    for state in range(len(moves)):
        for target, mask in moves[state].items():
            for symbol in symbols[mask]:
                given[state].push_back(symbol << HALF | target)
    ends = _determinise(cython.address(given), finals, len(letters), cython.address(deterministic), check)
    if ends is not None:
        given.swap(deterministic)
        finals = ends
    blocks = _equal_states(cython.address(given), finals, check)
    firsts: dict[int, int] = {}
    for state in range(len(blocks)):
        firsts.setdefault(blocks[state], state)
    numbers = {block: number for number, block in enumerate(firsts)}
    merged: Moves = []
    for first in firsts.values():
        row: dict[int, int] = {}
        for arc in given.at(first):
            number = numbers[blocks[arc & LOWER]]
            row[number] = row[number] | letters[arc >> HALF] if number in row else letters[arc >> HALF]
        merged.append(row)
    return merged, {numbers[blocks[final]] for final in finals}


def _alphabet(moves: Moves) -> tuple[list[Any], dict[Any, list[int]]]:
    """The letters of each symbol, and the symbols of each set of letters that a move has."""
    symbols: dict[int, list[int]] = {mask: [] for row in moves for mask in row.values()}
    # Each symbol with the sets that it is in. A set that meets no earlier one needs no search.
    letters: list[int] = []
    holders: list[list[int]] = []
    used: Any = 0
    for mask in symbols:
        rest = mask & used
        for symbol in range(len(letters)):
            if not rest:
                break
            if common := letters[symbol] & rest:
                if common != letters[symbol]:
                    letters.append(letters[symbol] ^ common)
                    holders.append(holders[symbol].copy())
                    letters[symbol] = common
                holders[symbol].append(mask)
                rest ^= common
        if new := mask & ~used:
            letters.append(new)
            holders.append([mask])
            used |= new
    for symbol, masks in enumerate(holders):
        for mask in masks:
            symbols[mask].append(symbol)
    return letters, symbols


def _determinise(given: ArcsP, finals: Any, symbols: cython.size_t, found: ArcsP, check: Any) -> Any:
    """The subset construction. Returns the final states, or None if there are too many subsets."""
    width = given.size() // 64 + 1
    one: Word = 1
    # The targets of the present subset as a row of bits for each symbol, and the symbols that have any.
    rows, touched, last = cython.declare(Words), cython.declare(Words), cython.declare(Words)
    rows.resize(width * (symbols + 1))
    last.resize(symbols)
    rows[width * symbols] = 1
    subsets = [_taken(cython.address(rows[width * symbols]), width)]
    numbers = {subsets[0]: 0}
    ends = set()
    for subset in subsets:
        if not found.size() & 63:
            check()
        if len(subsets) > MAX_SUBSETS:
            return None
        found.resize(found.size() + 1)
        members = cython.cast(cython.pointer(Word), cython.cast(cython.p_char, subset))
        for place in range(width):
            for state in range(64 * place, 64 * (place + 1) if members[place] else 0):
                if not members[place] >> (state & 63) & 1:
                    continue
                if state in finals:
                    ends.add(found.size() - 1)
                for arc in given.at(state):
                    rows[width * (arc >> HALF) + (arc & LOWER) // 64] |= one << (arc & 63)
                    if last[arc >> HALF] != found.size():
                        last[arc >> HALF] = found.size()
                        touched.push_back(arc >> HALF)
        for symbol in touched:
            targets = _taken(cython.address(rows[width * symbol]), width)
            number: Word = numbers.setdefault(targets, len(subsets))
            if number == cython.cast(Word, len(subsets)):
                subsets.append(targets)
            found.back().push_back(symbol << HALF | number)
        touched.clear()
    return ends


def _taken(words: WordP, count: cython.size_t) -> bytes:
    """The words as a key, which leaves them zero."""
    key: bytes = cython.cast(cython.p_char, words)[: 8 * count]
    for i in range(count):
        words[i] = 0
    return key


def _equal_states(arcs: ArcsP, finals: Any, check: Any) -> Any:
    """The block of each state, by Moore's refinement. A round looks only at states with a target that has moved."""
    sources = cython.declare(Arcs)
    blocks, future = cython.declare(Words), cython.declare(Words)
    sources.resize(arcs.size())
    for state in range(arcs.size()):
        blocks.push_back(state in finals)
        for arc in arcs.at(state):
            sources[arc & LOWER].push_back(state)
    sizes = [arcs.size() - len(finals), len(finals)]
    doubted = set(range(arcs.size()))
    while doubted:
        check()
        parts: dict[bytes, list[int]] = {}
        for state in doubted:
            if sizes[blocks[state]] == 1:
                continue
            future.clear()
            for arc in arcs.at(state):
                future.push_back(arc - (arc & LOWER) + blocks[arc & LOWER])
            sort(future.begin(), future.end())
            future.erase(unique(future.begin(), future.end()), future.end())
            future.push_back(blocks[state])
            parts.setdefault(_taken(future.data(), future.size()), []).append(state)
        doubted = set()
        # The largest part is the last, and keeps the number of its block if no other state does.
        for part in sorted(parts.values(), key=len):
            old = blocks[part[0]]
            if len(part) < sizes[old]:
                sizes[old] -= len(part)
                for state in part:
                    blocks[state] = len(sizes)
                    for source in sources.at(state):
                        doubted.add(source)
                sizes.append(len(part))
    return [blocks[state] for state in range(blocks.size())]
