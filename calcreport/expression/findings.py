"""Keeping what has been found about a formula, since every sweep and live edit studies it again."""

from collections.abc import Hashable
from typing import Any

from calcreport.expression.tree import Node, Relation

Findings = dict[Hashable, Any]

_MOST_TREES = 4096
# By identity, since hashing a tree costs as much as most of what is kept. Holding the tree keeps its id.
_kept: dict[int, tuple[Node | Relation, Findings]] = {}


def findings_on(tree: Node | Relation) -> Findings:
    """A place for results about this very tree. A key must hold all else that its result depends on."""
    if (entry := _kept.get(id(tree))) is None:
        if len(_kept) >= _MOST_TREES:
            _kept.clear()
        entry = _kept[id(tree)] = tree, {}
    return entry[1]
