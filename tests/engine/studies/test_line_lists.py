"""Tables of cases as people keep them, from the file to the results."""

import csv
import datetime
import io
import json
import math
import random
import re

import openpyxl
import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from calcreport.calc.evaluation import Evaluator
from calcreport.engine.run import run
from calcreport.errors import CalcError
from calcreport.record.review import Review
from calcreport.releases import CURRENT, Release
from calcreport.render.csv_results import render_csv
from calcreport.render.html import render_html
from calcreport.render.json_record import render_json
from calcreport.render.workbook import render_xlsx
from calcreport.review.changes import changes
from calcreport.spec import read_spec

VELOCITY = "inputs: {Q: 100 m3/h, D: 150 mm}\nsteps:\n  - V = Q/(pi*D^2/4)\n"
FRICTION = (
    "method: pipe.friction\ninputs: {Q: 90 m3/h, D: 150 mm, L: 10 m, e: 0.05 mm, rho: 998 kg/m3, mu: 1 cP}\n"
)
HEAD = "Line,Q [m3/h],D [mm]\n"
TWO = "CW-1,90,150\nCW-2,60,100\n"
ROWS = [["Line", "Q [m3/h]", "D [mm]"], ["CW-1", 90, 150], ["CW-2", 60, 100]]
LINES = {"CW-1": (90, 150), "CW-2": (60, 100)}


@pytest.fixture
def load(tmp_path):
    def load(table, keys="", calc=VELOCITY, release=CURRENT):
        if isinstance(table, openpyxl.Workbook):
            table.save(tmp_path / "lines")
        else:
            (tmp_path / "lines").write_bytes(table.encode() if isinstance(table, str) else table)
        text = f"title: Lines\n{calc}cases:\n  table: lines\n  {keys}\n"
        return read_spec(tmp_path / "calc.yaml", text=text, release=release)

    return load


@pytest.fixture
def work(load):
    return lambda *arguments, **named: run(load(*arguments, **named))[0]


def lines(record):
    """Each case's flow in m3/h and bore in mm."""
    return {
        case.name: (round(case.values["Q"].si * 3600, 6), round(case.values["D"].si * 1000, 6))
        for case in record.cases
    }


def said(record):
    """Each flag's id and level, and the row that it names."""
    rows = (re.match(r"Row (\d+)|", flag.message)[1] for flag in record.flags)
    return sorted((f.id, f.level, int(row or 0)) for f, row in zip(record.flags, rows, strict=True))


def mends(message):
    return re.findall(r"`([^`]+)`", message)


def book(*rows):
    made = openpyxl.Workbook()
    for row in rows or ROWS:
        made.active.append(row)
    return made


def strike(sheet, *addresses):
    for address in addresses:
        sheet[address].font = Font(strike=True)


@pytest.mark.parametrize(
    ("table", "keys"),
    [
        ("Q [m3/h],D [mm],Line\n90,150,CW-1\n60,100,CW-2", ""),
        ("Q;Line;D\nm3/h;;mm\n90;CW-1;150\n60;CW-2;100", ""),
        ("From,To,Line no.,Q [m3/h],D [mm]\nP-1,E-1,CW-1,90,150\nE-1,T-1,CW-2,60,100", ""),
        ("Service,Header,Q [m3/h],D [mm]\nSupply,CW-1,90,150\nReturn,CW-2,60,100", ""),
        ("Area,Run,Q [m3/h],D [mm]\nNorth,CW-1,90,150\nNorth,CW-2,60,100", ""),
        ("Line,Run,Q [m3/h],D [mm]\nA,CW-1,90,150\nB,CW-2,60,100", "names: run"),
        ("Line,Rev,Q [m3/h],D [mm]\nCW-1,D,90,150\nCW-2,Q,60,100", ""),
        ('Line,"Q\nm3/h","D\nmm"\n' + TWO, ""),
        ("Line,Q in m3/h,D mm\n" + TWO, ""),
        ("Line,Q,D\nNo.,m3/h,mm\n" + TWO, ""),
        ("Line list,,\nLine,Operating,\n,Q [m3/h],D [mm]\n" + TWO, ""),
        ("Q [m3/h],D,Line\n90,150 mm,CW-1\n60,10 cm,CW-2", ""),
    ],
)
def test_names_and_units_are_found_wherever_they_stand(work, table, keys):
    record = work(table, keys)
    assert lines(record) == LINES
    assert said(record) == []


def test_a_column_of_item_numbers_is_not_the_names(work):
    record = work("Item no.,Line,Q [m3/h],D [mm],Design pressure [barg]\n1,CW-1,90,150,10\n2,CW-2,60,100,16")
    assert lines(record) == LINES
    assert record.cases[1].remarks == {"Item no.": "2", "Design pressure [barg]": "16"}
    (flag,) = record.flags
    assert flag.level == "note"
    assert "Item no. and Design pressure [barg]" in flag.message


def test_a_design_pressure_is_not_taken_for_a_methods_optional_pressure(work):
    record = work("Line,Q [m3/h],Design pressure [barg]\nCW-1,90,10", calc=FRICTION)
    assert said(record) == [("remark_column", "note", 0)]


def test_text_under_a_symbol_stays_a_value(work):
    (case,) = work('Line,D,Tie-in\n4"-CW-1,NPS 4 Sch 40,6"-CW-9').cases
    assert case.values["D"].si == pytest.approx((4.5 - 2 * 0.237) * 0.0254, rel=1e-3)
    assert case.remarks == {"Tie-in": '6"-CW-9'}


def test_a_methods_symbol_is_a_value_though_the_spec_does_not_give_it(work):
    (case,) = work("K_sum,Line,From,Item,Date\n4.5,CW-1,P-1,7,1.250", calc=FRICTION).cases
    assert (case.name, case.changed, case.values["K_sum"].si) == ("CW-1", ("K_sum",), 4.5)
    assert case.remarks == {"From": "P-1", "Item": "7", "Date": "1.250"}


def test_a_number_that_cannot_be_read_is_no_fault_in_a_remark(work):
    record = work("Line;Q [m3/h];Cost [kg]\nCW-1;60,5;1.250")
    assert record.cases[0].remarks == {"Cost [kg]": "1.250"}


@pytest.mark.parametrize(
    ("table", "calc", "words"),
    [
        ("Line,q [m3/h],D [mm]\n" + TWO, VELOCITY, "Did you mean Q?"),
        ("Line,Q [m3/h],d\nCW-1,90,NPS 4 Sch 40", VELOCITY, "Did you mean D?"),
        ("Line,Q [m3/h],K sum\nCW-1,90,4", FRICTION, "Did you mean K_sum?"),
        ("Line,Q [m3/h],V\nCW-1,90,Vessel 2", VELOCITY, "holds text such as Vessel 2"),
    ],
)
def test_a_header_that_is_surely_wrong_is_refused_with_its_mend(work, table, calc, words):
    with pytest.raises(CalcError) as error:
        work(table, calc=calc)
    (problem,) = error.value.problems
    assert words in str(problem)
    assert problem.where.line == 1
    assert not [flag for flag in work(table, *mends(problem.mend), calc).flags if "column" in flag.id]


@pytest.mark.parametrize(
    ("table", "calc", "words"),
    [
        ("Line,Q [m3/h],Dia [mm]\n" + TWO, VELOCITY, "If it gives D,"),
        ("Line,Q [m3/h],Dia\n" + TWO, VELOCITY, "If it gives D,"),
        ("Line,Q [m3/h],Pipe bore mm\n" + TWO, VELOCITY, "If it gives D,"),
        ('Line,Q [m3/h],Size\nCW-1,90,6"', VELOCITY, "If it gives D,"),
        ("Line,Q [m3/h],Pipe\nCW-1,90,NPS 4 Sch 40", VELOCITY, "If it gives D,"),
        ("Line,Flow rate (gpm),D [mm]\n" + TWO, VELOCITY, "If it gives Q,"),
        ("Flow [m3/h],D [mm]\n90,150\n60,100", VELOCITY, "If it gives Q,"),
        ("Line,Q [m3/h],Roughness [mm]\nCW-1,90,0.2", FRICTION, "If it gives e,"),
        ("Line,Q [m3/h],Density [kg/m3]\nCW-1,90,800", FRICTION, "If it gives rho,"),
    ],
)
def test_numbers_that_may_be_meant_for_a_symbol_warn(work, table, calc, words):
    (flag,) = [flag for flag in work(table, calc=calc).flags if flag.id == "unused_column"]
    assert flag.level == "warn"
    assert words in flag.message
    assert not [flag for flag in work(table, *mends(flag.message), calc).flags if "column" in flag.id]


def test_a_column_cannot_change_an_option(work):
    calc = "method: iso5167.orifice\noptions: {taps: flange, phase: liquid}\n"
    calc += "inputs: {D: 100 mm, d: 50 mm, dP: 20 kPa, rho: 998 kg/m3, mu: 1 cP}\n"
    flags = work("Tag,dP [kPa],Taps\nFE-1,10,flange\nFE-2,15,corner", calc=calc).flags
    assert any(flag.level == "warn" and "every case is worked with flange" in flag.message for flag in flags)
    flags = work("Tag,dP [kPa],Taps\nFE-1,10,Flange", calc=calc).flags
    assert "unused_column" not in [flag.id for flag in flags]


def test_a_table_that_gives_no_symbol_is_refused(work):
    with pytest.raises(CalcError, match=r"(?s)No column.*If it gives Q"):
        work("Line,Flow [m3/h],Bore [mm]\n" + TWO)


@pytest.mark.parametrize(
    ("body", "flags"),
    [
        (TWO + "Total,150,", [("total_row", "note", 4)]),
        (TWO + "TOTAL:,150.4,250", [("total_row", "note", 4)]),
        (TWO + "Total,1.5E+02,", [("total_row", "note", 4)]),
        (TWO + ",150,", [("total_row", "note", 4)]),
        (TWO + "Total,170,", [("total_row", "warn", 4)]),
        (TWO + "Total flow,150,", [("total_row", "warn", 4)]),
        (
            "CW-1,90,150\nSubtotal,90,\nCW-2,60,100\nSub-total,60,\nGrand total,150,",
            [("total_row", "note", 3), ("total_row", "note", 5), ("total_row", "note", 6)],
        ),
        (TWO + "Flows are at summer duty,,", [("footnote_row", "note", 4)]),
        (TWO + "Note 1: at summer duty, see the data sheet", [("footnote_row", "note", 4)]),
        (TWO + "\n* to be confirmed\nPrepared by,Originator", [("footnote_row", "note", n) for n in (5, 6)]),
        (
            "Cooling water,,\nCW-1,90,150\nUnit 200,,\nCW-2,60,100",
            [("section_row", "note", n) for n in (2, 4)],
        ),
        ("CW-1,90,150\n" + HEAD + "CW-2,60,100", [("repeated_header", "note", 3)]),
    ],
)
def test_rows_that_are_no_cases(work, body, flags):
    record = work(HEAD + body)
    assert (lines(record), said(record)) == (LINES, flags)


@pytest.mark.parametrize(
    ("body", "case", "flag"),
    [
        (TWO + "Total flow,150,200", {"Total flow": (150, 200)}, ("may_be_total", "warn", 4)),
        (TWO + "Total power failure,20,", {"Total power failure": (20, 150)}, ("may_be_total", "note", 4)),
        (TWO + "All lines,150,", {"All lines": (150, 150)}, ("may_be_total", "warn", 4)),
        (TWO + "CW-3,,", {"CW-3": (100, 150)}, ("empty_row", "warn", 4)),
        (TWO + "Normal,,", {"Normal": (100, 150)}, ("empty_row", "note", 4)),
    ],
)
def test_a_case_that_looks_like_none_is_worked_with_a_word(work, body, case, flag):
    record = work(HEAD + body)
    assert (lines(record), said(record)) == (LINES | case, [flag])


def test_a_phrase_among_names_in_words_is_in_doubt(work):
    record = work("Case,Q [m3/h]\nSummer,10\nWinter\nStart-up after a long trip\nFlows are as measured.")
    assert list(lines(record)) == ["Summer", "Winter"]
    assert said(record) == [
        ("empty_row", "warn", 3),
        ("footnote_row", "note", 5),
        ("footnote_row", "warn", 4),
    ]


@pytest.mark.parametrize(
    "table",
    ["Line,Q [m3/h],From\nA,,(spare)\nB,10,P", "Line,Q [m3/h],Item\nA,,m\nB,10,5", "Q [m3/h],Line\n,A\n10,B"],
)
def test_a_first_case_is_not_taken_for_a_row_of_units(work, table):
    assert list(lines(work(table))) == ["A", "B"]


def test_ordinary_names_draw_no_word(work):
    record = work(
        HEAD + "Summer,10,\nSump,20,\nAll pumps,5,\nMax,35,\nNote-1,5,\n#1,6,\nSource A,7,\nFT-TOTAL-1,8,"
    )
    assert (len(record.cases), said(record)) == (8, [])


@pytest.mark.parametrize("last", ["Total,170,", '"Total, unit 100",150,', "Total flow,150,200", "CW-3,,"])
def test_each_mend_for_a_doubtful_row_settles_it(work, last):
    (flag,) = work(HEAD + TWO + last).flags
    outcomes = {mend[:4]: work(HEAD + TWO + last, mend) for mend in mends(flag.message)}
    assert {key: (len(r.cases), r.status) for key, r in outcomes.items()} == {
        "work": (3, "pass"),
        "skip": (2, "pass"),
    }


@pytest.mark.parametrize("keys", ["skip_rows: CW-7", "work_rows: [CW-7]", "remarks: Lime", "names: Lime"])
def test_a_name_that_the_table_lacks_is_refused(work, keys):
    with pytest.raises(CalcError, match="Did you mean"):
        work(HEAD + TWO, keys)


def test_a_repeated_header_must_keep_its_units(work):
    head = "Line,Q,D\n,m3/h,mm\n"
    assert lines(work(f"{head}CW-1,90,150\n{head}CW-2,60,100")) == LINES
    with pytest.raises(CalcError, match="same row of units"):
        work(f"{head}CW-1,90,150\nLine,Q,D\n,L/s,mm\nCW-2,60,100")
    with pytest.raises(CalcError, match="no name"):
        work(f"{head}CW-1,90,150\n,L/s,\nCW-2,60,100")


def test_hidden_rows_are_worked_until_the_spec_says(work):
    table = book()
    table.active.row_dimensions[3].hidden = True
    record = work(table)
    assert (lines(record), said(record)) == (LINES, [("hidden_row", "warn", 3)])
    assert ([case.status for case in record.cases], record.flags[0].case) == (["pass", "warn"], "CW-2")
    kept, left = (work(table, mend) for mend in mends(record.flags[0].message))
    assert (lines(kept), said(kept)) == (LINES, [("hidden_row", "note", 3)])
    assert (list(lines(left)), said(left)) == (["CW-1"], [("hidden_row", "note", 3)])


@pytest.mark.parametrize("cells", [["A3", "B3", "C3"], ["A3"], ["B3", "C3"]])
def test_struck_rows_are_left_out_until_the_spec_says(work, cells):
    table = book()
    strike(table.active, *cells)
    record = work(table)
    assert (list(lines(record)), said(record)) == (["CW-1"], [("struck_row", "warn", 3)])
    left, kept = (work(table, mend) for mend in mends(record.flags[0].message))
    assert (list(lines(left)), lines(kept), left.status, kept.status) == (["CW-1"], LINES, "pass", "pass")


def test_struck_cells_and_hidden_columns_warn(work):
    table = book()
    strike(table.active, "B2")
    table.active["C3"] = CellRichText(TextBlock(InlineFont(strike=True), "80"), " 100")
    table.active.column_dimensions.group("B", "C", hidden=True)
    record = work(table)
    assert lines(record) == LINES
    assert said(record) == [
        *[("hidden_column", "warn", 0)] * 2,
        *(("struck_cell", "warn", n) for n in (2, 3)),
    ]
    assert lines(work(table, *mends(record.flags[0].message)))["CW-1"] == (100, 150)


def test_a_raised_digit_is_a_power(work):
    table = book()
    table.active["C2"] = CellRichText("1.5×10", TextBlock(InlineFont(vertAlign="superscript"), "2"))
    assert lines(work(table)) == LINES


def test_many_rows_alike_share_one_flag(work):
    table = book(ROWS[0], *([f"CW-{n}", 10, 50] for n in range(2, 21)))
    for row in (*range(3, 12), 15):
        table.active.row_dimensions[row].hidden = True
    record = work(table)
    (flag,) = record.flags
    assert [case.name for case in record.cases if case.status == "warn"] == [
        f"CW-{n}" for n in (*range(3, 12), 15)
    ]
    assert re.fullmatch(r"Row 3 .* rows 4 to 11 and 15\.", flag.message)


@pytest.mark.parametrize(
    ("header", "value", "code", "bore", "warns"),
    [
        ("D [mm]", 4, '0" in"', 101.6, True),
        ("D [mm]", 4, '0\\"', 101.6, True),
        ("D [mm]", 100, '"DN"0', 100, True),
        ("D [mm]", 100, ";;;", 100, True),
        ("D", 4, '0" in"', 101.6, False),
        ("D [mm]", 100, '0.0" mm"', 100, False),
        ("D [mm]", 1200, '0.0," m"', 1200, False),
        ("D [mm]", 102.26, "#,##0_);[Red](#,##0)", 102.26, False),
        ("D [mm]", 102.26, "0.00E+00", 102.26, False),
    ],
)
def test_a_number_is_read_in_the_unit_that_its_format_shows(work, header, value, code, bore, warns):
    table = book(["Line", header], ["A", value])
    table.active["B2"].number_format = code
    record = work(table)
    assert (lines(record), said(record)) == ({"A": (100, bore)}, [("cell_format", "warn", 2)] * warns)


@pytest.mark.parametrize(("code", "words"), [("#,##0,", "shows it as 12"), ("0%", "%"), ('0," in"', "12 in")])
def test_a_format_that_scales_a_number_is_refused(work, code, words):
    table = book(["Line", "D [mm]"], ["A", 12000])
    table.active["B2"].number_format = code
    with pytest.raises(CalcError, match=words):
        work(table)


def test_a_workbook_as_a_drawing_office_lays_it_out(work):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as made:
        sheet = made.add_worksheet()
        plain, date = made.add_format(), made.add_format({"num_format": "dd/mm/yyyy"})
        sheet.merge_range("A1:G1", "Line list", plain)
        for cells, text in {"A2:A3": "Item", "B2:B3": "Line", "C2:D2": "Operating", "E2:E3": "Fluid"}.items():
            sheet.merge_range(cells, text, plain)
        sheet.write_row("C3", ["Q\nm³/h", "D\nmm"])
        sheet.write_row("F3", ["Date", "Check"])
        sheet.merge_range("A4:G4", "100 Cooling water", plain)
        sheet.write_number("A5", 1, made.add_format({"num_format": "000"}))
        sheet.write_row("B5", ["CW-1", "90", 150])
        sheet.write_datetime("F5", datetime.date(2026, 3, 4), date)
        sheet.write_formula("G5", "=NA()", None, "#N/A")
        sheet.write_row("A6", [2, "CW-2"])
        sheet.write_formula("C6", "=C5-30", None, 60)
        sheet.write_rich_string("D6", made.add_format({"font_strikeout": True}), "80", " 100")
        sheet.merge_range("E5:E6", "Water", plain)
        sheet.merge_range("A7:B7", "Total", plain)
        sheet.write_formula("C7", "=SUM(C5:C6)")
        sheet.merge_range("A9:G9", "1. Flows are at summer duty.", plain)
    record = work(content.getvalue())
    assert lines(record) == LINES
    assert record.cases[0].remarks == {"Item": "001", "Fluid": "Water", "Date": "2026-03-04", "Check": "#N/A"}
    assert record.cases[1].remarks["Fluid"] == "Water"
    assert said(record) == [
        ("footnote_row", "note", 9),
        ("remark_column", "note", 0),
        ("section_row", "note", 4),
        ("struck_cell", "warn", 6),
        ("total_row", "note", 7),
    ]


def test_a_value_merged_over_rows_is_taken_by_each_with_a_warning(work):
    table = book(ROWS[0], ["CW-1", 90, 125], ["CW-2", 60])
    table.active.merge_cells("C2:C3")
    record = work(table)
    assert (lines(record)["CW-2"], said(record)) == ((60, 125), [("merged_cell", "warn", 3)])


def test_release_1_0_keeps_its_reading(work):
    table = book(*ROWS, ["Total", 150], ["Flows are at summer duty"])
    strike(table.active, "A2")
    table.active["C3"].number_format = '0" in"'
    record = work(table, release=Release(1, 0, 0))
    assert lines(record) == LINES | {"Total": (150, 150), "Flows are at summer duty": (100, 150)}
    assert record.flags == ()


def test_remarks_reach_every_output_as_text(load):
    remarks = {"From": "=1+1", "Status": "<b>new</b>", "Comment": "a, b"}
    table = 'Line,From,Q [m3/h],Status,Comment\nCW-1,=1+1,90,<b>new</b>,"a, b"'
    record = Evaluator().evaluate(load(table)).record
    assert json.loads(render_json(record))["cases"]["CW-1"]["remarks"] == remarks
    *_, row = csv.DictReader(io.StringIO(render_csv(record).decode("utf-8-sig")))
    assert [row[key] for key in ("From", "status", "Status (remark)")] == ["'=1+1", "pass", "<b>new</b>"]
    *_, cells = openpyxl.load_workbook(io.BytesIO(render_xlsx(record, Review())))["Cases"].rows
    assert [(cell.value, cell.data_type) for cell in cells[-3:]] == [(text, "s") for text in remarks.values()]
    page = render_html(record, Review())
    assert (page.count("&lt;b&gt;new&lt;/b&gt;"), page.count(">a, b<")) == (1, 1)


def test_remarks_and_the_choice_of_rows_are_content(load):
    def calc(table, keys=""):
        return Evaluator().evaluate(load(table, keys))

    first = calc("Line,Item,From,Q [m3/h]\nCW-1,1,P-1,90\nCW-2,2,E-1,60")
    moved = calc("Q [m3/h],From,Line,Item\n90,P-1,CW-1,1\n60,E-1,CW-2,2\nSee the diagram")
    assert moved.record.fingerprint == first.record.fingerprint
    edited = calc("Line,Item,From,Q [m3/h]\nCW-1,1,P-2,90\nCW-2,2,E-1,60")
    assert [(c.kind, c.what, c.before, c.after) for c in changes(first, edited)] == [
        ("remark", "From of CW-1", "P-1", "P-2")
    ]
    table = book()
    whole, settled = calc(table), calc(table, "hidden_rows: work")
    strike(table.active, "A3")
    assert len({each.record.fingerprint for each in (first, edited, whole, settled, calc(table))}) == 5


def test_every_row_is_worked_or_named_whatever_the_layout(work):
    chance = random.Random(13)
    for _ in range(40):
        heads = chance.sample(["Line", "Q [m3/h]", "D [mm]", "From", "Item"], 5)
        rows, expected, others = [heads], {}, set()
        for n in range(chance.randint(2, 5)):
            flow, bore = chance.randint(1, 999) / 10, chance.randint(20, 300)
            cells = {"Line": f"L-{n}", "Q [m3/h]": flow, "D [mm]": bore, "From": f"V-{n}", "Item": n + 1}
            expected[f"L-{n}"] = flow / 3600 / (math.pi * (bore / 1000) ** 2 / 4)
            rows.append([cells[head] for head in heads])
            if extra := chance.choice([None, None, heads, ["Lines of the north area"]]):
                rows.append(extra)
                others.add(len(rows))
        text = io.StringIO()
        csv.writer(text, delimiter=chance.choice(",\t")).writerows(rows)
        record = work(chance.choice([text.getvalue(), book(*rows)]))
        assert {case.name: case.values["V"].si for case in record.cases} == pytest.approx(expected)
        assert {row for _, _, row in said(record)} - {0} == others
