import datetime
import shutil
from pathlib import Path

import pytest

from calcreport.package import listing

UP = "title: Up\nnumber: CAL-9\ninputs: {a: 2}\nsteps: [x = k*a]\nrevisions: [{rev: B, date: 2026-03-04}]"
DOWN = "title: Down\nnumber: CAL-10\ninputs: {x: {from: CAL-9}}\nchecks: [x < 10]"


@pytest.fixture
def rows(write, cli, monkeypatch):
    """Returns the rows by the stem of their spec, and the stems of those that had to be worked."""
    write("p/calcreport.yaml", "inputs: {k: 3}")
    write("p/up.yaml", UP)
    write("p/sub/down.yaml", DOWN)
    write("p/alone.yaml", "title: Alone\ninputs: {a: 1}\nsteps: [b = a]")
    worked, read_spec = [], listing.read_spec
    monkeypatch.setattr(
        listing, "read_spec", lambda path, **more: worked.append(path.stem) or read_spec(path, **more)
    )

    def rows():
        worked.clear()
        return {Path(row.spec).stem: row for row in listing.register_rows(Path("p"))}, sorted(worked)

    return rows


def test_rows_come_in_the_order_of_their_numbers_and_nothing_is_written(rows, tmp_path):
    before = sorted(tmp_path.rglob("*"))
    found, worked = rows()
    assert [row.spec for row in found.values()] == ["up.yaml", "sub/down.yaml", "alone.yaml"]
    assert (found["up"].revision, found["up"].date, found["up"].status) == ("B", "2026-03-04", "draft")
    assert worked == ["alone", "down", "up"] and sorted(tmp_path.rglob("*")) == before
    assert rows() == (found, [])


def test_a_change_upstream_shows_at_once(rows, edit):
    assert rows()[0]["down"].result == "pass"
    edit("p/up.yaml", "a: 2", "a: 4")
    found, worked = rows()
    assert (found["down"].result, worked) == ("fail", ["down", "up"])
    edit("p/calcreport.yaml", "k: 3", "k: 1")
    assert rows()[0]["down"].result == "pass"


def test_a_sign_off_shows_at_once_and_so_does_its_going_stale(rows, cli, edit):
    rows()
    cli("sign", "p/up.yaml", "--role", "prepared", "--name", "Originator")
    row = rows()[0]["up"]
    assert (row.status, row.prepared_by, row.checked_by) == ("prepared", "Originator", "")
    assert abs(datetime.date.fromisoformat(row.prepared_on) - datetime.date.today()).days <= 1
    edit("p/up.yaml", "a: 2", "a: 3")
    row = rows()[0]["up"]
    assert (row.status, row.stale, row.prepared_by) == ("draft", True, "")


def test_a_comment_shows_at_once_and_so_does_its_closing(rows, cli):
    assert rows()[0]["up"].open_comments == 0
    for count in (1, 2):
        cli("comment", "p/up.yaml", "--name", "Checker", "--text", "Why?")
        assert rows()[0]["up"].open_comments == count
    cli("comment", "p/up.yaml", "--name", "Checker", "--close", "1")
    assert rows()[0]["up"].open_comments == 1


def test_a_sign_off_made_while_the_calc_is_being_worked_is_not_missed(rows, cli, monkeypatch):
    review_of = listing.review_of

    def signing_meanwhile(calc, **options):
        review = review_of(calc, **options)
        if calc.spec.path.stem == "alone":
            cli("sign", "p/alone.yaml", "--role", "prepared", "--name", "Originator")
        return review

    monkeypatch.setattr(listing, "review_of", signing_meanwhile)
    assert rows()[0]["alone"].status == "draft"
    monkeypatch.setattr(listing, "review_of", review_of)
    assert rows()[0]["alone"].status == "prepared"


def test_another_release_works_every_calc_again(rows, monkeypatch):
    rows()
    monkeypatch.setattr(listing, "program_state", lambda: "another")
    assert rows()[1] == ["alone", "down", "up"]


def test_specs_that_come_go_or_break(rows, write):
    rows()
    shutil.move("p/alone.yaml", "p/moved.yaml")
    write("p/up.yaml", UP.replace("a: 2", "a: 2 foo"))
    found, _ = rows()
    assert sorted(found) == ["down", "moved", "up"]
    assert "foo" in found["up"].problem and found["down"].problem and not found["moved"].problem
    write("p/up.yaml", UP)
    assert not any(row.problem for row in rows()[0].values())
