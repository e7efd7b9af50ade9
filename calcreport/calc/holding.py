"""Keeping a signed or issued calc at the release that worked it, for as long as its content is unchanged."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from calcreport.calc import results
from calcreport.calc.fingerprint import canonical
from calcreport.calc.worked import SCHEME, Basis, Calc
from calcreport.errors import listed
from calcreport.record.record import Flag
from calcreport.registry.library import frozen_library, frozen_releases, live_library
from calcreport.releases import CURRENT, Release, release_in

_CONTENT_CHANGED = "The content has changed since it was signed."
_AUTHORS_CAUSES = {
    "spec": _CONTENT_CHANGED,
    "own_methods": "A method file of the project has changed since it was signed.",
    "links": "A calc that this one draws on has changed its value or revision since this was signed.",
}


@dataclass(frozen=True)
class Stamp:
    """What a sign-off or a PDF records of the calc that it was made for."""

    # As in "calcreport 1.0.0".
    program: str
    scheme: int
    parts: Mapping[str, str]
    values: Mapping[str, str]
    fluid: Mapping[str, str]

    @property
    def fingerprint(self) -> str:
        return canonical.digest(self.parts)

    @property
    def release(self) -> Release:
        return release_in(self.program) or CURRENT

    def bases(self) -> Iterator[Basis]:
        """Each basis that the stamped calc may have been worked with."""
        basis = Basis(min(self.release, CURRENT), None, min(self.scheme, SCHEME), tuple(self.fluid.items()))
        if self.release in frozen_releases() and not (self.release == CURRENT and _live_is_frozen()):
            yield replace(basis, library=self.release)
        # Between releases, the live library is ahead of the last frozen one.
        if self.release >= CURRENT or self.release not in frozen_releases():
            yield basis


def _live_is_frozen() -> bool:
    return frozen_library(CURRENT).files == live_library().files


def held_by(stamp: Stamp, calc: Calc) -> Calc | None:
    """The calc as the stamp holds it, or None where it is not what was stamped."""
    changed = _changed_parts(stamp, calc)
    if not changed:
        return calc
    if changed != {"properties"} or stamp.scheme != 1 or results.drifted(stamp.values, calc.record):
        return None
    message = (
        f"The fluid data has moved since this was signed, by too little to matter: release {stamp.release} "
        f"kept no copy of it. {results.side_by_side(stamp.values, calc.record)}."
    )
    flags = (*calc.record.flags, Flag("fluid_data", "note", message))
    record = replace(calc.record, fingerprint=stamp.fingerprint, flags=flags)
    return replace(calc, record=record, parts=stamp.parts, signed_values=stamp.values)


def why_not_held(stamp: Stamp, calc: Calc) -> str:
    """Why a calc, worked as the stamp was, does not give the stamp's fingerprint."""
    changed = _changed_parts(stamp, calc)
    if not changed:
        return "Its fingerprint is not that of the parts that it lists."
    if calc.spec.settings and "spec" in changed:
        return f"This run gives {listed(calc.spec.settings)} in place of what was signed."
    if stamp.release > CURRENT:
        return f"It was signed with release {stamp.release}, which is newer than this one. Install that."
    # A change by the author also changes what is taken from the library, which is then no cause.
    if causes := [cause for part, cause in _AUTHORS_CAUSES.items() if part in changed]:
        return " ".join(causes)
    if "library" in changed:
        return (
            f"The spec is unchanged, but it was signed with a method library that is not that of release "
            f"{stamp.release}: an equation, limit, default, assumption or reference differs."
        )
    return (
        "The content is as it was signed, but the fluid data has moved, and the results with it by over "
        f"{100 * results.DRIFT:g} %. {results.side_by_side(stamp.values, calc.record)}."
    )


def why_stale(stamp: Stamp, calc: Calc) -> str:
    """Why a calc, as it has been worked, is not what was stamped."""
    if reason := calc.not_held.get(stamp.fingerprint):
        return reason
    return why_not_held(stamp, calc) if stamp.scheme == calc.basis.scheme else _CONTENT_CHANGED


def _changed_parts(stamp: Stamp, calc: Calc) -> set[str]:
    return {part for part in (*stamp.parts, *calc.parts) if stamp.parts.get(part) != calc.parts.get(part)}


def mismatch(values: Mapping[str, str], calc: Calc) -> str:
    """The stored results that the calc does not reproduce, in words. Empty where it reproduces all."""
    return (results.drifted if calc.signed_values else results.mismatch)(values, calc.record)
