"""The two graph algorithms of planning. Both use loops, since a calc can be deeper than Python's stack."""

from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

Left = TypeVar("Left", bound=Hashable)
Right = TypeVar("Right", bound=Hashable)


def match(options: Mapping[Left, Sequence[Right]]) -> dict[Left, Right]:
    """A largest matching. Earlier keys are served first, so those left over are the latest possible."""
    matched: dict[Left, Right] = {}
    holder: dict[Right, Left] = {}
    for start in options:
        reached_from: dict[Right, Left] = {}
        free = _nearest_free(start, options, holder, reached_from)
        while free is not None:
            left = reached_from[free]
            holder[free] = left
            matched[left], free = free, matched.get(left)
    return matched


def _nearest_free(
    start: Left,
    options: Mapping[Left, Sequence[Right]],
    holder: Mapping[Right, Left],
    reached_from: dict[Right, Left],
) -> Right | None:
    queue = deque([start])
    while queue:
        left = queue.popleft()
        for right in options[left]:
            if right not in reached_from:
                reached_from[right] = left
                if right not in holder:
                    return right
                queue.append(holder[right])
    return None


def reachable(starts: Iterable[Left], edges: Mapping[Left, Iterable[Left]]) -> list[Left]:
    """The starts and all that they lead to, nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:
        for other in edges.get(node, ()):
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found


def cycles_in_order(needs: Mapping[Left, Sequence[Left]]) -> Iterator[list[Left]]:
    """Tarjan's strongly connected components, each after all that it needs."""
    order: dict[Left, int] = {}
    lowest: dict[Left, int] = {}
    open_nodes: list[Left] = []
    for root in needs:
        path = [] if root in order else [(root, iter(needs[root]))]
        while path:
            node, remaining = path[-1]
            if node not in order:
                order[node] = lowest[node] = len(order)
                open_nodes.append(node)
            unseen = next((other for other in remaining if other not in order), None)
            if unseen is not None:
                path.append((unseen, iter(needs[unseen])))
                continue
            path.pop()
            lowest[node] = min([lowest[node], *(lowest[other] for other in needs[node] if other in lowest)])
            if lowest[node] == order[node]:
                component = [open_nodes.pop()]
                while component[-1] != node:
                    component.append(open_nodes.pop())
                for member in component:
                    del lowest[member]
                yield component
