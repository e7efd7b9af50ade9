"""Which roots of an equation lie on the same branch as the places where its use is valid.

A branch ends at a turning point, where two roots would meet, and at any pole, jump or gap.
"""

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass

# A change this small, relative to the value, is rounding and no turn.
_LEVEL = 1e-12


@dataclass(frozen=True, slots=True)
class Sample:
    left: float
    right: float
    # The limits of use that are broken here.
    broken: frozenset[str]


def on_valid_branch(samples: Sequence[Sample | None], roots: Sequence[int]) -> list[int]:
    """The roots, as indexes into `samples`, on a branch with a sample that breaks the fewest limits.

    The samples are in order of the unknown, with None where the equation has no value.
    """
    kinds = {sample.broken for sample in samples if sample}
    least = {kind for kind in kinds if not any(other < kind for other in kinds)}
    others = set(roots)
    return [
        root
        for root in roots
        if any(sample.broken in least for way in (1, -1) for sample in _branch(samples, root, way, others))
    ]


def _branch(samples: Sequence[Sample | None], root: int, way: int, roots: Set[int]) -> Iterator[Sample]:
    """The samples from a root outwards, for as long as the two sides draw steadily apart."""
    if not (start := samples[root]):
        return
    yield start
    # Most correlations are products, and scaling an input scales one side, so their ratio finds the turn.
    by_ratio = abs(start.left - start.right) < 1e-6 * abs(start.right)
    last = 0.0
    for index in range(root + way, len(samples) if way > 0 else -1, way):
        sample = samples[index]
        if sample is None or index in roots or (by_ratio and not sample.right):
            return
        gap = sample.left / sample.right - 1 if by_ratio else sample.left - sample.right
        if gap * last < 0 or abs(gap) < abs(last) * (1 - _LEVEL):
            return
        last = gap
        yield sample
