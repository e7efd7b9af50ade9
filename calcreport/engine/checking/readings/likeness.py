"""Which cases of a calc are so alike that their formulas read the same, and need be read only once."""

from bisect import bisect_left
from collections.abc import Hashable, Sequence

from calcreport.engine.checking.readings import forms
from calcreport.engine.checking.readings.sites import Site
from calcreport.engine.checking.readings.typed import Typed
from calcreport.expression.functions import entry_of
from calcreport.expression.tree import Call, Lookup, Node, Number, Over, Symbol, children, walk
from calcreport.model.system import Model
from calcreport.units.model import DIMENSIONLESS, PRESSURE, TEMPERATURE

_ON_A_SCALE = (PRESSURE, TEMPERATURE, forms.RATE)
# The sizes at which a worked number is read otherwise: as a share, a ratio of specific heats or an angle.
_PLAIN_LIMITS = (-1, 1, 1.7)


class Likeness:
    def __init__(self, model: Model, sites: Sequence[Site]) -> None:
        self._model = model
        nodes = [node for site in sites for node in walk(*site.sides)]
        self._names = list(dict.fromkeys(node.name for node in nodes if isinstance(node, Symbol)))
        self._literals = [
            0.0,
            1.0,
            *{node.si for node in nodes if isinstance(node, Number) and node.unit.text},
        ]
        self._lookups = [node for site in sites for node in site.nodes if isinstance(node, Lookup)]
        self._leaves: tuple[Node, ...] = (*map(Symbol, self._names), *self._lookups)
        self._may_branch = any(map(self._branches_on_a_scale, nodes))

    def key(self, typed: Typed) -> Hashable | None:
        """Equal for two cases whose formulas have the same doubts. None where each must be read."""
        if self._may_branch:
            return None
        outcome = typed.outcome
        sizes = [*map(outcome.values.get, self._names), *map(typed.value, self._lookups)]
        # Where two values happen to be equal, or one is zero, both readings may agree by chance.
        first: dict[float | None, int] = {}
        equal = tuple(first.setdefault(size, len(first)) for size in (None, *self._literals, *sizes))
        looks = tuple(_look(node, size, typed) for node, size in zip(self._leaves, sizes, strict=True))
        return (
            id(outcome.program),
            tuple((name, unit.text) for name, unit in typed.units.items()),
            equal,
            looks,
        )

    def _branches_on_a_scale(self, node: Node) -> bool:
        """In max(P + 2 bar, 1.1*P), the size of P decides whether its reading matters."""
        entry = entry_of(node) if isinstance(node, Call) else None
        branches = isinstance(node, Over) or (entry is not None and (entry.piece or entry.conditional))
        return bool(branches) and self._holds_a_scale(node)

    def _holds_a_scale(self, node: Node) -> bool:
        if isinstance(node, Symbol):
            variable = self._model.variables[node.name]
            return variable.dimension in _ON_A_SCALE or bool(variable.angle)
        if isinstance(node, Number | Lookup) and self._model.dimension_of(node) in _ON_A_SCALE:
            return True
        is_settled = isinstance(node, Call) and entry_of(node).reading
        return not is_settled and any(map(self._holds_a_scale, children(node)))


def _look(node: Node, size: float | None, typed: Typed) -> Hashable:
    """All that a reader may ask about one value's size."""
    if size is None:
        return None
    dimension, unit = typed.dimension(node), typed.unit(node)
    if dimension == DIMENSIONLESS:
        is_bare = unit is not None and not unit.text
        return size if is_bare else bisect_left(_PLAIN_LIMITS, size)
    if dimension == PRESSURE and unit and not unit.offset:
        return forms.is_the_atmosphere(node, typed)
    if dimension == TEMPERATURE:
        return unit and not unit.offset and forms.is_near_a_scales_zero(unit.from_si(size))
    return forms.is_a_gas_constant(dimension, size)
