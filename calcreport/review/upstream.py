"""How far the calcs that a calc draws on have been signed."""

import weakref

from calcreport.calc.sign_off_file import any_keyed, parse_versions, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.record.review import ReviewStatus
from calcreport.review.signers import project_signers
from calcreport.review.standing import standing

# By a calc's id: its sign-off file as last judged, and its status. A package asks after a calc many times.
_judged: dict[int, tuple[bytes, ReviewStatus]] = {}


def all_upstream(calc: Calc) -> list[Calc]:
    """The calcs that it draws on, and those that they draw on, the nearest first."""
    found = {id(each): each for each in calc.upstream}
    waiting = list(found.values())
    for each in waiting:
        new = {id(above): above for above in each.upstream if id(above) not in found}
        found |= new
        waiting += new.values()
    return waiting


def upstream_statuses(calc: Calc) -> list[tuple[Calc, ReviewStatus]]:
    """Each calc of `all_upstream`, with its status by its sign-off file as that stands now."""
    statuses = [(each, _status(each)) for each in all_upstream(calc)]
    for each, _ in statuses:
        calc.spec.files.consulted |= each.spec.files.consulted
    return statuses


def _status(calc: Calc) -> ReviewStatus:
    path = sign_off_path(calc.spec.path)
    if not path.exists():
        return "draft"
    content = calc.spec.files.fresh().read(path)
    if id(calc) not in _judged:
        weakref.finalize(calc, _judged.pop, id(calc), None)
    elif _judged[id(calc)][0] == content:
        return _judged[id(calc)][1]
    versions = parse_versions(content, str(path))
    status = standing(calc, versions, project_signers(calc.spec) if any_keyed(versions) else None).status
    _judged[id(calc)] = content, status
    return status
