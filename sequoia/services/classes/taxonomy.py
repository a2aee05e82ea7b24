"""Classification."""

from __future__ import annotations

from sequoia.model import NOTHING, THING, Class
from sequoia.services.classes.reduction import Reduction
from sequoia.services.hierarchy import Hierarchy
from sequoia.services.lifecycle.knowledge import Knowledge

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from sequoia.services.classes.reduction import Subsumers
    from sequoia.services.hierarchy import T


def class_hierarchy(known: Knowledge) -> Hierarchy[Class]:
    return known.once(_classify)


class Classification:
    """The latest hierarchy, and what is needed to revise it after an edit.

    `moved` has the nodes that have changed since the types were last read, or is None if all may have.
    """

    def __init__(self, hierarchy: Hierarchy[Class], names: list[Class], generation: object) -> None:
        self.hierarchy = hierarchy
        # Every class that there has been since, in an order that stays.
        self.names = names
        self.generation = generation
        self.by_atom: dict[int, Class] = {}
        self.moved: set[int] | None = None


def _classify(known: Knowledge) -> Hierarchy[Class]:
    prover = known.prover
    last: Classification | None = known.kept.get(Classification)
    if last is None or last.generation is not prover.generation or not _revise(known, last):
        generation = prover.generation
        names = [THING, NOTHING, *sorted(set(known.signature.of(Class)) - {THING, NOTHING}, key=lambda c: c.iri)]
        subsumers = prover.subsumers_or_links(names)
        prover.monitor.enter("reduce")
        hierarchy = build_hierarchy(names, subsumers, prover.monitor.check)
        last = known.kept[Classification] = Classification(hierarchy, names, generation)
    prover.doubted_atoms.clear()
    known.changed_names = {name for name in known.changed_names if type(name) is not Class}
    return last.hierarchy


def _revise(known: Knowledge, last: Classification) -> bool:
    from sequoia.services.classes.revision import revised

    prover, old, by_atom = known.prover, last.hierarchy, last.by_atom
    changed = [c for c in known.changed_names if type(c) is Class and c not in (THING, NOTHING)]
    come = sorted((c for c in changed if c in known.signature and old.node(c) is None), key=lambda c: c.iri)
    gone = [c for c in changed if c not in known.signature and old.node(c) is not None]
    for c in (*last.names[len(by_atom) :], *come):
        atom = prover.clausifier.below(c)
        if atom not in by_atom and len(by_atom) == len(last.names):
            last.names.append(c)
        by_atom[atom] = c
    # An empty class may have been placed by a link, which does not hear that its superclass is empty no more.
    doubted = {by_atom[atom] for atom in prover.doubted_atoms if atom in by_atom}
    if any(old.node(c) == old.BOTTOM for c in doubted):
        doubted.update(old.members[old.BOTTOM])
    doubted = {c for c in doubted if old.node(c) is not None}.union(come).difference(gone, [NOTHING])
    outcome = revised(old, prover, last.names, doubted, gone)
    if outcome:
        last.hierarchy = outcome[0]
        last.moved = None if last.moved is None else last.moved | outcome[1]
    return outcome is not None


def build_hierarchy(
    items: Sequence[T], subsumers: Subsumers, check: Callable[[], object] = lambda: None
) -> Hierarchy[T]:
    """`items` starts with the top and the bottom, and the first of a node represents it."""
    reduction = Reduction(subsumers, check)
    nodes, parents = reduction.nodes, reduction.parents
    members: list[list[T]] = [[] for _ in parents]
    for item, node in zip(items, nodes, strict=True):
        members[node].append(item)
    return Hierarchy(members, parents)
