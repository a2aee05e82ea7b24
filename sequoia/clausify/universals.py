# cython: annotation_typing=False
"""Universal restrictions as DL-clauses. Over a non-simple role, each state of its automaton gets an atom."""

from __future__ import annotations

from sequoia.clausify.automata import Automata, Automaton
from sequoia.clausify.dl_clauses import THING, Atom, DLClauses, Role, inverse
from sequoia.clausify.roles import RBox


class Universals:
    def __init__(self, clauses: DLClauses, rbox: RBox, automata: Automata) -> None:
        self._clauses = clauses
        self._rbox = rbox
        self._automata = automata
        self._starts: dict[tuple[Role, Atom], Atom] = {}
        self._ends: dict[tuple[Atom, Role], Atom] = {}

    def add(self, source: Atom, role: Role, filler: Atom) -> None:
        """source ⊑ ∀role.filler"""
        if filler == THING:
            return
        if not self._rbox.chains_below(role) or (source == THING and self._last_edge_decides(role)):
            self._add_edge(source, role, filler)
        elif source == THING:
            self._unfold(self._automata.of(role), {0: THING}, filler)
        else:
            self._clauses.inclusions.append(((source,), (self.start(role, filler),)))

    def _add_edge(self, source: Atom, role: Role, filler: Atom) -> None:
        """The same for single edges, whatever chains imply the role."""
        if source == THING:
            self._clauses.domains.append((inverse(role), filler))
        else:
            self._clauses.universals.append((source, role, filler))

    def start(self, role: Role, filler: Atom) -> Atom:
        """An atom X with X ⊑ ∀role.filler."""
        atom = self._starts.get((role, filler))
        if atom is None:
            atom = self._starts[role, filler] = self._clauses.new_atom()
            self._unfold(self._automata.of(role), {0: atom}, filler)
        return atom

    def end(self, source: Atom, role: Role) -> Atom:
        """An atom X with source ⊑ ∀role.X, that holds nowhere else."""
        atom = self._ends.get((source, role))
        if atom is None:
            atom = self._ends[source, role] = self._clauses.new_atom()
            if source == THING or not self._rbox.chains_below(role):
                self.add(source, role, atom)
                return atom
            automaton = self._automata.of(role)
            states = dict.fromkeys(automaton.finals, atom) if len(automaton.finals) == 1 else {}
            if any(0 in row for row in automaton.moves):
                states[0] = self._clauses.new_atom()
                self._clauses.inclusions.append(((source,), (states[0],)))
            self._unfold(automaton, {0: source} | states, atom)
        return atom

    def _last_edge_decides(self, role: Role) -> bool:
        return all(self._rbox.is_sub_role(word[-1], role) for word, _, _ in self._rbox.chains_below(role))

    def _unfold(self, automaton: Automaton, atoms: dict[int, Atom], filler: Atom) -> None:
        """Adds the transitions; `atoms` holds the states that are already named."""
        queue, queued = [0], {0}
        for state in queue:
            if state in automaton.finals and atoms[state] != filler:
                self._clauses.inclusions.append(((atoms[state],), (filler,)))
            for target, letters in automaton.moves[state].items():
                if target not in queued:
                    queued.add(target)
                    queue.append(target)
                if target not in atoms:
                    atoms[target] = self._clauses.new_atom() if automaton.moves[target] else filler
                if atoms[target] != THING:
                    for label in self._automata.labels(letters):
                        self._add_edge(atoms[state], label, atoms[target])
