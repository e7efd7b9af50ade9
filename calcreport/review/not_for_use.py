"""Signing a calc that is superseded or void, or that rests on one.

These hold only as a sign-off is made. One that was made before the mark stays as it was.
"""

from calcreport.calc.links import UPSTREAM_SUPERSEDED, UPSTREAM_VOID
from calcreport.calc.worked import Calc
from calcreport.errors import Location, refusal
from calcreport.record.review import Role


def refuse_if_not_for_use(calc: Calc, role: Role) -> None:
    header, where = calc.record.header, Location(str(calc.spec.path))
    if header.mark:
        key = "void" if header.void else "superseded_by"
        mend = f"If it is to be used after all, delete {key} from the spec."
        raise refusal(f"Not signed. It is marked {header.mark_in_full}", mend, where)
    for flag in calc.record.flags if role == "approved" else ():
        if flag.id in (UPSTREAM_SUPERSEDED, UPSTREAM_VOID) and not flag.accepted:
            mend = f"Link to a calc that is in use, or state why the value holds under `accept: {flag.id}`."
            raise refusal(f"Not signed. It cannot be approved. {flag.message}", mend, where)
