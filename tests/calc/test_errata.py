"""Which flags of the current release count as new to a calc that an older one signed."""

from types import SimpleNamespace

import pytest

from calcreport.calc.errata import _new_flags
from calcreport.record.record import Flag


def warning(name, message, **more):
    return Flag(name, "warn", message, **more)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ([warning("a", "old words")], [warning("a", "new words")], []),
        ([warning("a", "x")], [warning("a", "y", case="hot")], []),
        ([], [Flag("a", "note", "x")], []),
        ([warning("a", "x")], [Flag("a", "fail", "x")], ["it fails (a): x"]),
        ([warning("a", "x")], [warning("a", "x"), warning("a", "y")], ["it warns (a): y"]),
        ([], [warning("a", "x"), warning("a", "y")], ["it warns (a): x", "it warns (a): y"]),
        (
            [],
            [warning("a", "x", case="hot"), warning("a", "y", case="cold")],
            ["it warns in case hot (a): x"],
        ),
        ([warning("hidden_factor", "x")], [warning("hidden_factor", "y")], ["it warns (hidden_factor): y"]),
        (
            [warning("hidden_factor", "x", accepted="Meant")],
            [warning("hidden_factor", "y", accepted="Meant")],
            [],
        ),
        ([warning("hold", "x")], [warning("hold", "x")], []),
    ],
)
def test_a_flag_is_new_by_its_level_its_number_or_its_bar_on_approval(old, new, told):
    records = SimpleNamespace(flags=old, release="1.0.0"), SimpleNamespace(flags=new, release="1.1.0")
    assert list(_new_flags(*records)) == told
