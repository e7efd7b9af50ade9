"""How far the calcs that a calc draws on have been signed."""

import weakref

from calcreport.calc.sign_off_file import any_keyed, parse_versions, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.review.signers import project_signers
from calcreport.review.standing import Standing, standing

# By a calc's id: its sign-off file, and the standing by it. A package asks after one calc many times.
_judged: dict[int, tuple[bytes, Standing]] = {}


def all_upstream(calc: Calc) -> list[Calc]:
    """The calcs that it draws on, and those that they draw on, the nearest first."""
    found = {id(each): each for each in calc.upstream}
    waiting = list(found.values())
    for each in waiting:
        new = {id(above): above for above in each.upstream if id(above) not in found}
        found |= new
        waiting += new.values()
    return waiting


def upstream_standings(calc: Calc) -> list[tuple[Calc, Standing]]:
    """Each calc of `all_upstream`, with its sign-offs as its file has them now."""
    standings = [(each, _standing(each)) for each in all_upstream(calc)]
    for each, _ in standings:
        calc.spec.files.consulted |= each.spec.files.consulted
    return standings


def _standing(calc: Calc) -> Standing:
    path = sign_off_path(calc.spec.path)
    if not path.exists():
        return Standing()
    content = calc.spec.files.fresh().read(path)
    if id(calc) not in _judged:
        weakref.finalize(calc, _judged.pop, id(calc), None)
    elif _judged[id(calc)][0] == content:
        return _judged[id(calc)][1]
    versions = parse_versions(content, str(path))
    found = standing(calc, versions, project_signers(calc.spec) if any_keyed(versions) else None)
    _judged[id(calc)] = content, found
    return found
