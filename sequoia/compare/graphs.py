"""Graphs of names. The judge shares no algorithm with the reasoner that it judges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

Graph = Mapping[str, Iterable[str]]


def reach(start: Iterable[str], graph: Graph) -> set[str]:
    found = set(start)
    stack = list(found)
    while stack:
        for name in graph.get(stack.pop(), ()):
            if name not in found:
                found.add(name)
                stack.append(name)
    return found


def components(graph: Graph) -> Iterator[list[str]]:
    """Tarjan's strongly connected components, each after all those that it reaches."""
    finished = 2**62
    low: dict[str, int] = {}
    pending: list[str] = []
    # The first frame is for a root above all names.
    frames = [("", -1, iter(graph))]
    low[""] = -1
    while True:
        name, place, successors = frames[-1]
        for successor in successors:
            if successor not in low:
                low[successor] = len(pending)
                frames.append((successor, len(pending), iter(graph.get(successor, ()))))
                pending.append(successor)
                break
            low[name] = min(low[name], low[successor])
        else:
            frames.pop()
            if not frames:
                return
            if low[name] == place:
                members = pending[place:]
                del pending[place:]
                low.update(dict.fromkeys(members, finished))
                yield members
            caller = frames[-1][0]
            low[caller] = min(low[caller], low[name])
