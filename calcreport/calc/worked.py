"""A calc that has been worked, and what it was worked with."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcreport.calc.fingerprint.scheme_2 import Item
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.record.record import Record
from calcreport.releases import CURRENT, Release
from calcreport.spec import Spec

# The fingerprint scheme of all that is signed or issued now.
SCHEME = 2


@dataclass(frozen=True)
class Basis:
    """What a calc is worked with. The default is all that is current."""

    release: Release = CURRENT
    # The release whose frozen library to use; None for the live library.
    library: Release | None = None
    scheme: int = SCHEME
    # The fluid states that were signed, as FluidData stores them.
    fluid: tuple[tuple[str, str], ...] = ()
    # False ignores pinned versions and the sign-offs of upstream calcs, to find what a correction changes.
    honour_holds: bool = True


@dataclass(frozen=True)
class Calc:
    spec: Spec
    record: Record
    basis: Basis
    content: tuple[Item, ...]
    # The digest of each part of the content, in the basis's scheme. The fingerprint is the digest of these.
    parts: Mapping[str, str]
    upstream: tuple["Calc", ...] = ()
    # The signed results, where they were worked from fluid data that was not kept and has since moved.
    signed_values: Mapping[str, str] | None = None
    # For the fingerprint of each sign-off that was tried and did not hold it, the reason.
    not_held: Mapping[str, str] = field(default_factory=dict)
    # The base case as it was solved, which knows where in the spec each equation stands.
    outcome: Outcome | None = field(default=None, compare=False, repr=False)
