# cython: annotation_typing=False
"""For each non-simple role, an automaton for the paths that imply it.

Letters are the roles of single edges; a set of letters is a bit mask. Each automaton is determinised and
minimised before it is copied into those of other roles, because the copying is what makes them large.
"""

from __future__ import annotations

from sequoia.clausify.dl_clauses import DLClauses, Role
from sequoia.clausify.minimisation import minimal
from sequoia.clausify.roles import RBox

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

    from sequoia.clausify.minimisation import Moves


class Automaton:
    """State 0 is the initial one, and is not final."""

    def __init__(self, moves: Moves, finals: set[int]) -> None:
        self.moves = moves
        self.finals = finals


class _Builder:
    """An automaton with ε-moves, from state 0 to state 1."""

    def __init__(self) -> None:
        self.moves: Moves = [{}, {}]
        self.skips: dict[int, list[int]] = {}

    def add_path(self, source: int, parts: Iterable[Automaton], target: int) -> None:
        ends = [source]
        for part in parts:
            offset = len(self.moves)
            self.moves += [{offset + state: letters for state, letters in row.items()} for row in part.moves]
            for end in ends:
                self.skips.setdefault(end, []).append(offset)
            ends = [offset + final for final in part.finals]
        for end in ends:
            self.skips.setdefault(end, []).append(target)

    def without_skips(self, check: Callable[[], object]) -> Automaton:
        moves: Moves = []
        finals = {1}
        for state in range(len(self.moves)):
            if not state & 63:
                check()
            if state not in self.skips:
                moves.append(self.moves[state])
                continue
            reached = [state]
            row: dict[int, int] = {}
            for current in reached:
                reached += [other for other in self.skips.get(current, ()) if other not in reached]
                for target, letters in self.moves[current].items():
                    row[target] = row.get(target, 0) | letters
            moves.append(row)
            if 1 in reached:
                finals.add(state)
        return Automaton(moves, finals)


def _bits(mask: int) -> list[int]:
    found = []
    for place, byte in enumerate(mask.to_bytes(mask.bit_length() // 8 + 1, "little")):
        if byte:
            found += [8 * place + bit for bit in range(8) if byte >> bit & 1]
    return found


class Automata:
    def __init__(self, clauses: DLClauses, rbox: RBox, minimise: bool, check: Callable[[], object]) -> None:
        self._sub_roles = clauses.sub_roles
        self._rbox = rbox
        self._minimise = minimise
        self._check = check
        self._automata: dict[Role, Automaton] = {}
        self._masks: dict[Role, int] = {}
        self._labels: dict[int, list[Role]] = {}

    def of(self, role: Role) -> Automaton:
        if role not in self._automata:
            # A stack of our own, since chains may nest to any depth. A build yields each role that it must wait for.
            builds = [self._build(role)]
            while builds:
                needed = next(builds[-1], None)
                if needed is None:
                    builds.pop()
                elif needed not in self._automata:
                    builds.append(self._build(needed))
        return self._automata[role]

    def table(self, role: Role) -> tuple[list[list[tuple[Role, int]]], set[int]]:
        """For each state of the role's automaton, its labels and where they lead; and the final states."""
        automaton = self.of(role)
        moves = [
            [(label, target) for target, letters in row.items() for label in self.labels(letters)]
            for row in automaton.moves
        ]
        return moves, automaton.finals

    def labels(self, letters: int) -> list[Role]:
        """Roles that cover the letters, each standing for its sub-roles too.

        A sub-role may thus take a transition that is not its own. That is sound, since a path stays
        accepted when a letter is replaced by a sub-role.
        """
        if letters not in self._labels:
            labels = self._labels[letters] = []
            covered: set[Role] = set()
            for _, role in sorted([(-len(self._sub_roles[role]), role) for role in _bits(letters)]):
                if role not in covered:
                    labels.append(role)
                    covered.update(self._sub_roles[role])
        return self._labels[letters]

    def _mask(self, role: Role) -> int:
        if role not in self._masks:
            self._masks[role] = sum([1 << sub for sub in self._sub_roles[role]])
        return self._masks[role]

    def _build(self, role: Role) -> Iterator[Role]:
        rbox = self._rbox
        # If an irregular RBox leads back here, single edges are a sound stand-in.
        self._automata[role] = Automaton([{1: self._mask(role)}, {}], {1})
        if not rbox.chains_below(role):
            return
        self._check()
        builder = _Builder()
        builder.moves[0][1] = self._mask(role)
        below = 0
        for chain in rbox.chains_below(role):
            word, target, _ = chain
            if not rbox.is_sub_role(role, target):
                below |= 1 << target
                continue
            inner = rbox.inner_word(chain)
            after = len(inner) < len(word) and rbox.are_equivalent(word[0], role)
            before = len(inner) < len(word) and not (after and inner)
            yield from inner
            builder.add_path(int(after), [self._automata[letter] for letter in inner], int(not before))
        for sub in self.labels(below):
            yield sub
            builder.add_path(0, [self._automata[sub]], 1)
        automaton = builder.without_skips(self._check)
        if self._minimise:
            automaton = Automaton(*minimal(automaton.moves, automaton.finals, self._check))
        self._automata[role] = automaton
