import datetime
import io
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter

from calcreport.spec import limits
from calcreport.units import read_quantity

SPEC = "title: T\ninputs: {Q: 1 m3/h, d: 1 mm, eta: 1, m: 1 kg}\n"
HEADER = ["case", "Q [m3/h]", "d [mm]"]
EXPECTED = {"A": {"Q": 36.5 / 3600, "d": 0.075}, "B": {"Q": 18 / 3600}}


def in_si(spec):
    return {
        name: {symbol: read_quantity(text.text, case.conventions).si for symbol, text in case.changes.items()}
        for name, case in spec.cases.items()
    }


def approx(cases):
    return {name: pytest.approx(changes) for name, changes in cases.items()}


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize(
    "content",
    [
        "case,Q [m3/h],d [mm]\nA,36.5,75\nB,18,\n",
        "case;Q (m³/h);d (mm)\r\nA;36,5;75\r\nB;18\r\n".encode("cp1252"),
        "case\tQ [m3/h]\td [mm]\nA\t36.5\t75\nB\t18\t\n".encode("utf-16"),
        "\ufeffsep=|\ncase|Q [m3/h]|d [mm]\nA|36,5|75\nB|18|\n",
        '"case", "Q\n[m3/h]", "d [mm]"\n"A", "36,5", ="75"\n"B",\'18,""\n',
        "Line list (rev C),,,,\nClient,Us,,,\n,,,,\ncase,Q [m3/h],d [mm],,\n\nA,36.5,75,,\n,,,,\nB,18,,,\n",
        "Lines, unit 100\ncase;Q;d\n;m3/h;[mm]\nA;3,65E+01;75\nB;18;\n",
        ",Q [m3/h],d [mm]\nA,36.5,7.5 cm\nB,5 L/s,\n",
        ",case,Q [m3/h],d [mm]\r,A,\xa036.5 ,75\r,B,18,\r",
    ],
)
def test_csv_as_spreadsheets_save_it(read, write, content):
    write("lines.csv", content)
    assert in_si(read(SPEC + "cases: lines.csv")) == approx(EXPECTED)


def test_a_cell_is_placed_by_row_and_column(read, write):
    write("data/lines.csv", "Title\ncase,Q [m3/h],Notes,full\nA,lots,Start-up,yes\n")
    case = read(SPEC + "cases: {table: data\\lines.csv, fix: d, solve: [Q]}").cases["A"]
    where = case.changes["Q"].where.shifted(3)
    assert (where.line, where.column, where.source_line) == (3, 2, "row 3, column Q [m3/h]: lots")
    assert (case.fix[0].text, case.solve[0].text, case.description, case.full) == ("d", "Q", "Start-up", True)


@pytest.mark.parametrize(
    ("keys", "content", "mass"),
    [
        ("cases: t.csv", "case,m [kg]\nA,1.250", 1.25),
        ("cases: t.csv", "case;m [kg]\nA;1.250\nB;2.5", 1.25),
        ("cases: t.csv", "case;m [kg]\nA;1.250\nB;2,5", None),
        ("cases: t.csv", "case;m [kg]\nA;1.250", None),
        ("cases: t.csv", "case;m [kg]\nA;1,250", None),
        ("cases: t.csv", "case;m [kg]\nA;1,002\nB;998,2", 1.002),
        ("cases: t.csv", 'case,m [kg]\nA,"12,125"\nB,"102,3"', 12.125),
        ("cases: t.csv", "case;m [kg]\nA;1,250\nB;2,5\nC;3.5", None),
        ("cases: t.csv", "case;m [kg]\nA;1,250\nB;3.5", None),
        ("cases: t.csv", "case;m [kg]\nA;1.250,5\nB;1,250", 1250.5),
        ("cases: t.csv\ndecimal: point", "case;m [kg]\nA;1,250\nB;2,5", 1.25),
        ("cases: t.csv", 'case,m [kg]\nA,"1,250"', None),
        ("cases: t.csv\ndecimal: point", 'case,m [kg]\nA,"1,250"', 1250),
        ("cases: t.csv\ndecimal: point", "case;m [kg]\nA;1,250", None),
        ("cases: t.csv\ndecimal: point", "case;m [kg]\nA;1,25", 1.25),
        ("cases: t.csv\ndecimal: comma", "case;m [kg]\nA;1.250", 1250),
        ("cases: t.csv\ndecimal: comma", "case,m [kg]\nA,1.250", None),
        ("cases: {table: t.csv, decimal: comma}\ndecimal: point", "case;m [kg]\nA;1,250", 1.25),
    ],
)
def test_a_decimal_mark_is_never_guessed(read, faults, write, keys, content, mass):
    write("t.csv", content)
    if mass:
        assert in_si(read(SPEC + keys))["A"] == {"m": mass}
    else:
        (problem,) = faults(SPEC + keys)
        assert "could mean 1250 or 1.25" in problem.cause
        assert "decimal: comma" in problem.mend


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        ("case,Q\nA,1\nA,2", 3, "twice, here and in row 2"),
        ("case,Q [m3/h],Q [L/s]\nA,1,2", 1, "both column 2"),
        ("case,Q\nA,1\n,2", 3, "no name"),
        ("case,Q\nA,36,5", 2, "no header"),
        ("case,Q,d\nA,1,2\nB,36,5,", 3, "no header"),
        ("case,Q,d\nA,36,5,", 2, "no header"),
        ("Q [m3/h],d [mm]\n36,75", 1, "must name the cases"),
        ("case,d [100 mm],Q\nA,1,2", 1, "number"),
        ("case,Q [m3/h]\n,L/s\nA,1", 1, "row below"),
        ('case,Q\nA,"1\nB,2', 2, "not closed"),
        ("case,Q\nA,1\n\ncase,Q,d\nB,1,2", 4, "second table"),
        ("case,Q\n", 0, "no cases"),
        ("A,1,2\nB,3,4", 0, "no row of headers"),
        (b"\xd0\xcf\x11\xe0", 0, ".xlsx"),
        (b"PK\x03\x04", 0, ".xlsx"),
    ],
)
def test_a_faulty_table(faults, write, content, line, words):
    write("t.csv", content)
    (problem,) = faults(SPEC + "cases: t.csv")
    assert words in str(problem)
    assert (problem.where.file[-5:], problem.where.line) == ("t.csv", line)


def test_xlsx_numbers_and_numbers_stored_as_text(read, write):
    write("t.xlsx", saved(workbook(["Line list"], [], HEADER, ["A", "36,5", 75], [101, 18, 1.125])))
    expected = {"A": EXPECTED["A"], "101": {"Q": 0.005, "d": 0.001125}}
    assert in_si(read(SPEC + "cases: t.xlsx\ndecimal: comma")) == approx(expected)


@pytest.mark.parametrize(("value", "number_format"), [(0.72, "0%"), (72, '0"%"'), (72, "0.0"), (72, "0_%")])
def test_xlsx_per_cent_is_what_the_cell_shows(read, write, value, number_format):
    book = workbook(["case", "eta [%]"], ["A", value])
    book.active["B2"].number_format = number_format
    write("t.xlsx", saved(book))
    assert read(SPEC + "cases: t.xlsx").cases["A"].changes["eta"].text == "72 %"


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("=2*18", "not been calculated"),
        ("#DIV/0!", "#DIV/0!"),
        (datetime.date(2026, 3, 4), "date"),
        ("1,250", "1250"),
    ],
)
def test_xlsx_cells_that_are_not_numbers(faults, write, value, words):
    write("t.xlsx", saved(workbook(HEADER, ["A", 1, value])))
    (problem,) = faults(SPEC + "cases: t.xlsx")
    assert words in str(problem)
    assert (problem.where.line, problem.where.column) == (2, 3)


def test_xlsx_formulas_give_their_stored_result_but_not_a_stand_in(read, faults, project):
    def save(result):
        with xlsxwriter.Workbook(project / "t.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, HEADER)
            sheet.write(1, 0, "B")
            sheet.write_formula(1, 1, "=2*9", None, result)

    save(18)
    assert in_si(read(SPEC + "cases: t.xlsx")) == approx({"B": EXPECTED["B"]})
    save(0)
    assert "not been calculated" in faults(SPEC + "cases: t.xlsx")[0].cause


def test_xlsx_merged_cells_do_not_pass_for_empty(faults, write):
    book = workbook(HEADER, ["A", 1, 75], ["B", 2])
    book.active.merge_cells("B3:C3")
    write("t.xlsx", saved(book))
    assert [(p.where.line, "merged" in p.cause) for p in faults(SPEC + "cases: t.xlsx")] == [(3, True)]


def test_xlsx_sheets(read, faults, write):
    book = workbook(["Cover page"])
    for title in ("Summer", "Winter"):
        sheet = book.create_sheet(title)
        sheet.append(HEADER)
        sheet.append([title, 1, 2])
        write(f"{title}.xlsx", saved(book))
    assert list(read(SPEC + "cases: Summer.xlsx").cases) == ["Summer"]
    assert list(read(SPEC + "cases: {table: Winter.xlsx, sheet: winter}").cases) == ["Winter"]
    assert "Summer and Winter" in faults(SPEC + "cases: Winter.xlsx")[0].cause
    assert "Did you mean Winter" in faults(SPEC + "cases: {table: Winter.xlsx, sheet: Wintr}")[0].mend


def test_limits(faults, write, project, monkeypatch):
    with zipfile.ZipFile(project / "t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.MAX_WORKBOOK_BYTES + 1))
    assert "limit" in faults(SPEC + "cases: t.xlsx")[0].cause
    monkeypatch.setattr("calcreport.spec.case_table.MAX_CASES", 1)
    write("t.csv", "case,Q\nA,1\nB,2")
    assert "limit" in faults(SPEC + "cases: t.csv")[0].cause


def test_any_table_gives_cases_or_problems(faults, write):
    chance = random.Random(2)
    pieces = [*',,;;\t"\n\n\r[]()%°\0 ', "Q", "d [mm]", "A", "1", "1,5", "sep=", "case,Q\n", "full", "units"]
    book = saved(workbook(HEADER, ["A", 1, 2]))
    sound = 0
    for trial in range(500):
        at = chance.randrange(len(book))
        text = "case,Q,d\n" * chance.randint(0, 1) + "".join(chance.choices(pieces, k=chance.randint(0, 12)))
        write("t", text if trial % 20 else book[:at] + chance.randbytes(2) + book[at + 2 :])
        problems = faults(SPEC + "cases: t")
        assert all(problem.where and problem.mend for problem in problems)
        sound += not problems
    assert 0 < sound < 500
