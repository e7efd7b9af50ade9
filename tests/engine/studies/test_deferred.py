"""A case's values are made when they are read, and are those that it would have alone."""

import copy
import math
import pickle
import weakref

import pytest

from calcreport.engine.studies import cases
from calcreport.engine.studies.deferred import DeferredValues
from calcreport.expression.scan_table import SCANS_WITHOUT, ScanTable

THREE = "inputs: {a: 2 m}\nsteps: [y = 2*a, z = a + 0.001 m]\ncases: {p: {a: 3 m}, q: {a: 4.00000 m}}"


def test_only_the_first_of_like_cases_is_formatted_unread(calc, monkeypatch):
    made, value_of = [], cases.value_of
    monkeypatch.setattr(cases, "value_of", lambda name, *rest: made.append(name) or value_of(name, *rest))
    values = calc(THREE).cases[1].values
    assert (list(values), len(values), "z" in values, "w" in values) == (["a", "y", "z"], 3, True, False)
    # The fingerprint reads what each case changes.
    assert made == ["a", "y", "z", "a"]
    assert values["z"] is values["z"]
    assert (made[4:], values["z"].shown.digits, values["a"].typed) == (["z"], "4.00100", "4.00000 m")
    assert values.get("w") is None


def test_they_copy_compare_and_print_as_a_dict(calc):
    values = calc(THREE).cases[1].values
    for other in (pickle.loads(pickle.dumps(values)), copy.deepcopy(values)):
        assert (type(other), other["y"].si) == (dict, 8)
        assert values == other and repr(values) == repr(other)


def test_their_maker_is_freed_once_all_are_read(calc):
    known = calc(THREE).values

    def make(name):
        return known[name]

    values, maker = DeferredValues("ay", make), weakref.ref(make)
    del make
    assert values["a"].si == 2 and maker()
    assert values["y"].si == 4 and not maker()


@pytest.mark.parametrize(("side", "has_table"), [("exp(x)", True), ("1 + integral(exp(t), t, 0, x)", False)])
def test_a_long_table_of_cases_finds_each_root(calc, monkeypatch, side, has_table):
    given, sides = [], ScanTable.sides
    monkeypatch.setattr(ScanTable, "sides", lambda *all: given.append(sides(*all)) or given[-1])
    sizes = range(1, SCANS_WITHOUT + 3) if has_table else (1, 2)
    rows = ", ".join(f"c{n}: {{a: {n}}}" for n in sizes)
    record = calc(
        f"inputs: {{a: 1.5}}\nsymbols: {{x: {{range: [0, 4]}}}}\nfind: [x]\n"
        f"steps: ['({side})*x/(5 - x) = a']\ncases: {{{rows}}}"
    )
    roots = [case.values["x"].si for case in record.cases]
    assert [math.exp(x) * x / (5 - x) for x in roots] == pytest.approx(list(sizes), rel=1e-8)
    assert any(given) if has_table else not given
