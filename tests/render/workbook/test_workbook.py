"""LibreOffice recomputes each workbook from its formulas alone."""

import io
import random
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

import calcreport
from calcreport.record.review import Review
from calcreport.render.view.wording import VERDICTS
from calcreport.render.workbook import render_xlsx
from calcreport.render.workbook.results import AS_ISSUED, CHANGED, UNSOUND
from calcreport.spec import find_specs

SPECS = find_specs(Path(__file__).parents[3] / "specs")
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def opened(record, **options):
    return openpyxl.load_workbook(io.BytesIO(render_xlsx(record, Review())), **options)


def rows(book, page, symbol_column):
    return {
        row[symbol_column].value: row for row in book[page].iter_rows(min_row=5) if row[symbol_column].value
    }


def si_values(book):
    results = {name: row[6].value for name, row in rows(book, "Calculation", 1).items()}
    return results | {
        name: row[4].value for name, row in rows(book, "Inputs", 0).items() if row[4].value is not None
    }


def verdicts(book):
    return [
        row[2].value
        for name, row in rows(book, "Results", 0).items()
        if name[0] == "C" and name[1:].isdigit()
    ]


def recalculated(books, folder):
    """openpyxl saves no cached values, so whatever comes back was computed."""
    for number, book in enumerate(books):
        book.save(folder / f"{number}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    names = [f"{number}.xlsx" for number in range(len(books))]
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", *names]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return [openpyxl.load_workbook(folder / "out" / name, data_only=True) for name in names]


def assert_agrees(book, record):
    right = {
        name: value.shown.word or pytest.approx(value.si, rel=1e-9, abs=0)
        for name, value in record.values.items()
    }
    found = {name: value for name, value in si_values(book).items() if value is not None}
    assert found == right
    assert sorted(verdicts(book)) == sorted(VERDICTS[check.verdict] for check in record.checks)


def with_input(record, name, number, solved=None):
    """`solved` does what Goal Seek would."""
    book = opened(record)
    rows(book, "Inputs", 0)[name][2].value = number
    for symbol, row in rows(book, "Calculation", 1).items():
        if solved and row[6].value is not None and not str(row[6].value).startswith("="):
            row[6].value = solved.values[symbol].si
    return book


@needs_libreoffice
def test_every_example_recomputes_before_and_after_an_input_changes(tmp_path):
    books, expected = [], []
    for path in SPECS:
        record = calcreport.evaluate(calcreport.load(path))
        given = next(
            record.values[n]
            for n in ("Q", "qm", "w", "dP", "P", "q", "U_0")
            if n in record.values and record.values[n].origin == "input"
        )
        number = round(float(given.shown.digits) * 1.03, 6)
        moved = calcreport.evaluate(
            calcreport.load(path, inputs={given.name: f"{number} {given.shown.unit.text}"})
        )
        assert moved.values[given.name].si != given.si
        books += opened(record), with_input(record, given.name, number, solved=moved)
        expected += (record, AS_ISSUED), (moved, CHANGED)
    assert len(SPECS) >= 12
    for book, (record, notice) in zip(recalculated(books, tmp_path), expected, strict=True):
        assert_agrees(book, record)
        assert book["Results"]["A2"].value == notice, record.path


BLOCKS = """
    tables:
      sizes:
        columns: [size, "A [mm2]", finish]
        rows: [["2*5", 10, bare], ["2x5", 20, zinc], [10.9, 40, bare]]
      bars: {columns: [bar, "F [kN]"], rows: [[a, 1], [b, -2], [c, 3]]}
    inputs: {size: {row: 2x5, of: sizes}, wet: no, k: 1, f: 200 MPa}
    steps:
      - if: wet and size.finish != "zinc"
        then: [loss = 0.2*size.A, A = size.A - loss, check: loss <= 3 mm2]
        else: [A = size.A]
      - each: bars
        steps:
          - {if: F > 0 kN, then: [sigma = k*F/A], else: [sigma = -2*k*F/A]}
        checks: [sigma <= f]
      - worst = max(bars.sigma)
"""


@needs_libreoffice
def test_choices_branches_and_rows_follow_the_inputs(calc, tmp_path):
    issued = calc(BLOCKS)
    changes = [{}, {"size": "2*5"}, {"size": "10.9", "wet": "yes"}, {"size": "2*5", "wet": "yes"}, {"k": 1.1}]
    books = [opened(issued) for _ in changes]
    for book, change in zip(books, changes, strict=True):
        for name, value in change.items():
            rows(book, "Inputs", 0)[name][2].value = value
    astray = with_input(issued, "size", "2x")
    *books, astray = recalculated([*books, astray], tmp_path)
    for book, change in zip(books, changes, strict=True):
        assert_agrees(book, calc(BLOCKS, inputs={name: str(value) for name, value in change.items()}))
        assert book["Results"]["A2"].value == (CHANGED if change else AS_ISSUED)
    assert astray["Results"]["A2"].value == UNSOUND


@needs_libreoffice
def test_a_branch_that_cannot_be_followed_and_a_selection_say_so(calc, tmp_path):
    spec = """
        tables: {t: {columns: [name, c], rows: [[low, 1], [high, 9]]}}
        inputs: {x: 2, pick: {select: t}}
        steps: [{if: x < 3, then: [2*y = x], else: [y = x^2]}]
        checks: [y*pick.c > 5]
    """
    issued = calc(spec)
    changed = [with_input(issued, *change) for change in (("x", 2.5), ("x", 4), ("pick", "low"))]
    notices = [book["Results"]["A2"].value for book in recalculated(changed, tmp_path)]
    assert notices == [CHANGED, UNSOUND, UNSOUND]
    assert "fixed at this row" in rows(opened(issued), "Inputs", 0)["pick"][9].value


TRAPS = """
    inputs: {D: 3, d: 2, P1: 5, R1C1: 7, r: -8, T: 25 °C, p: 3 barg, β: 30 deg, x: 150 K}
    tables:
      t: {columns: ['k [K]', 'v [mm]'], rows: [[100, 1], [200, 3], [300, 4]]}
    steps:
      - a1 = -D^2
      - a2 = 2^D^d
      - a3 = D/d/P1*R1C1 - (D - d)
      - a4 = cbrt(r) + root(r, 3) + root(16, 4)
      - a5 = atan2(D, d)
      - a6 = floor(-2.5) + ceil(2.1) + round(2.5) + round(1.234, 2) + ceil(0.1*3/0.3)
      - a7 = log(8, d) + log10(1000) + ln(exp(2))
      - a8 = if(r > 0 and sqrt(r) > 1, 1, 2) + if(not D == 3 or 1 < d < 3, 10, 20)
      - a9 = T*p*sin(β)
      - b1 = interpolate(t.v, x)
      - b2 = lookup_up(t.v, x) + lookup_down(t.v, x) + lookup(t.v, 2*x)
      - b3 = D^-d
"""


@needs_libreoffice
def test_the_traps_of_spreadsheets(calc, tmp_path):
    record = calc(TRAPS)
    same, off_table = recalculated([opened(record), with_input(record, "x", 301)], tmp_path)
    by_hand = {"a1": -9, "a2": 512, "a3": 1.1, "a4": -2, "a5": 0.982793723247, "a6": 5.23, "a7": 8, "a8": 12}
    by_hand |= {"a9": 298.15 * 401325 / 2, "b1": 0.002, "b2": 0.008, "b3": 1 / 9}
    assert {name: si_values(same)[name] for name in by_hand} == pytest.approx(by_hand, rel=1e-9)
    assert si_values(off_table)["b1"] == "#N/A"
    assert off_table["Results"]["A2"].value == UNSOUND


@needs_libreoffice
def test_a_workbook_says_when_it_cannot_be_trusted(calc, tmp_path):
    iterated = calc("inputs: {a: 2}\nsymbols: {x: {range: [0, 9]}}\nsteps: ['x + exp(x) = a']")
    squared = calc("inputs: {a: 2}\nsteps: ['sqrt(x) = a']")
    books = [with_input(iterated, "a", 3), with_input(squared, "a", -2), with_input(squared, "a", "2 m")]
    books = recalculated(books, tmp_path)
    assert [book["Inputs"]["A2"].value for book in books] == [UNSOUND] * 3
    assert books[0]["Calculation"]["J6"].value == "Needs Goal Seek: set G6 to 0 by changing G5"


def random_formula(chance, depth):
    if not depth:
        return chance.choice(["a", "A", "c", "1.5", "pi"])
    left, right = random_formula(chance, depth - 1), random_formula(chance, chance.randrange(depth))
    forms = (
        "{} + {}",
        "{} - ({})",
        "({})*{}",
        "({})/(abs({}) + 1)",
        "-({})^2 + {}",
        "cbrt({})*{}",
        "max({}, {})",
    )
    return chance.choice(forms).format(left, right)


@needs_libreoffice
def test_random_long_and_deep_formulas(calc, tmp_path):
    chance = random.Random(7)
    formulas = [random_formula(chance, 4) for _ in range(40)]
    formulas += "+".join(["a*1.23456789"] * 700), "tanh(1 + " * 70 + "a" + ")" * 70
    formulas.append(f"max({', '.join(f'a*{n}' for n in range(300))})")
    steps = "".join(f"  - y{number} = {formula}\n" for number, formula in enumerate(formulas))
    record = calc(f"inputs: {{a: 1.3, A: -0.7, c: 2.9}}\nsteps:\n{steps}")
    book = opened(record)
    assert max(len(str(cell.value)) for cell in book["Calculation"]["G"]) < 8192
    assert_agrees(recalculated([book], tmp_path)[0], record)


def test_cached_values_are_stored(calc):
    book = opened(calc("inputs: {b: 20 mm, h: 3 m}\nsteps: [A = b*h]\nchecks: [A > 1 m2]"), data_only=True)
    assert si_values(book) == pytest.approx({"b": 0.02, "h": 3, "A": 0.06})
    assert verdicts(book) == ["Not met"]


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "@SUM(1)", "<r><t>x</t></r>", "https://example.com"])
def test_users_text_stays_text(calc, text):
    record = calc(f"""
        purpose: '{text}'
        inputs: {{a: {{value: 1, description: '{text}', source: '{text}'}}}}
        steps: [b = a]
        cases: {{'{text}': {{a: 2}}}}
        """)
    cells = [cell for page in opened(record) for row in page.iter_rows() for cell in row]
    holding = [cell for cell in cells if text in str(cell.value)]
    assert [(cell.data_type, cell.hyperlink) for cell in holding] == [("s", None)] * 4


def test_the_documentation_is_whole_and_two_builds_are_alike():
    record = calcreport.evaluate(calcreport.load(SPECS[0].with_name("floor_beam.yaml")))
    texts = [cell.value for cell in opened(record)["Documentation"]["B"]]
    assert {
        record.fingerprint,
        "The load includes the beam's own weight.",
        "Platform layout GA-201, rev B",
    } < {*texts}
    assert "2026-12-01, Originator, Span raised from 5.5 m" in texts
    assert render_xlsx(record, Review()) == render_xlsx(record, Review())
