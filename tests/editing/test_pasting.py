import random

import pytest

from calcreport.editing import EditError, apply_edits


def pasted(text, cells, *path, **options):
    return apply_edits(text, [{"op": "paste", "path": list(path), "text": cells}], **options)


def table(cells, before="title: T\n", **options):
    return pasted(before, cells, "tables", "t", **options).partition("  t:\n")[2]


def written(columns, *rows):
    return f"    columns: {columns}\n    rows:\n" + "".join(f"      - {row}\n" for row in rows)


PLAIN = written("[size, 'A [mm2]']", "[M12, 84.3]", "[M16, 157]")


@pytest.mark.parametrize(
    "cells",
    [
        "size\tA [mm2]\r\nM12\t84.3\r\nM16\t157\r\n",
        "size\tA (mm2)\nM12\t84,3\nM16\t157",
        "size\tA, mm2\n M12 \t84.3\n\t\nM16\t157\n\n",
        "size\tA mm2\nM12\t84.3\nM16\t157\n",
        'size\t"A\nmm2"\n"M12"\t84.3\nM16\t157\n',
        "size\tA\n\tmm2\nM12\t84.3\nM16\t157\n",
        "\tsize\t\tA\t\n\tM12\t\t84,3 mm2\t\n\tM16\t\t157 mm2\t\n",
        "size;A [mm2]\nM12;84,3\nM16;157\n",
        "size,A [mm2]\nM12,84.3\nM16,157\n",
    ],
)
def test_a_table_is_written_alike_however_it_was_typed(cells):
    assert table(cells) == PLAIN


def test_a_title_above_the_table_becomes_its_description():
    assert table("Bolts\t\nsize\tA [mm2]\nM12\t84.3\nM16\t157\n") == PLAIN + "    description: Bolts\n"


def test_texts_stay_as_they_are():
    cells = 'part\tx\n"A" type\t1,5\n1,2-dichloroethane\t\n6" pipe\tn/a\n'
    assert table(cells) == written(
        "[part, x]", """['"A" type', 1.5]""", "['1,2-dichloroethane', '']", '[6" pipe, n/a]'
    )


def test_a_two_way_table_keeps_the_values_in_its_head():
    cells = "T [°C]\t1,5 bara\t10 bara\n20\t1\t2,5\n"
    assert table(cells) == written("['T [°C]', 1.5 bara, 10 bara]", "[20, 1, 2.5]")


def test_it_replaces_a_file_and_keeps_the_rest():
    before = "title: T\ntables:\n  t:\n    description: Bolts  # c\n    file: a.xlsx\n    sheet: One\n"
    assert table("size\tA [mm2]\nM12\t84.3\nM16\t157", before) == "    description: Bolts  # c\n" + PLAIN


def test_pasting_again_changes_only_the_cells_that_differ():
    before = "tables:\n  t:\n" + PLAIN.replace("157]", "157]  # c")
    assert pasted(before, "size\tA [mm2]\nM12\t84.3\nM16\t160", "tables", "t") == before.replace("157", "160")


def test_cases_take_their_units_from_the_head():
    cells = "Case\tQ [m3/h]\tD\tNotes\tP&ID no.\nLow flow\t12,5\t\tAt night, dry\t7\n"
    cells += "High\t4 L/s\tDN80 Sch 40\t\t\n"
    assert pasted("cases: old.csv\n", cells, "cases") == (
        "cases:\n  Low flow: {Q: 12.5 m3/h, description: 'At night, dry; P&ID no.: 7'}\n"
        "  High: {Q: 4 L/s, D: DN80 Sch 40}\n"
    )


def test_the_names_may_stand_in_any_column_and_under_a_row_of_groups():
    cells = "Process\tAbout\nQ [L/s]\tCase\n1\tLow\n"
    assert pasted("", cells, "cases") == "cases:\n  Low: {Q: 1 L/s}\n"


def test_cases_without_names_are_numbered():
    assert pasted("", "n\tQ [L/s]\n3\t1\n5\t2\n", "cases") == (
        "cases:\n  Case 1: {n: 3, Q: 1 L/s}\n  Case 2: {n: 5, Q: 2 L/s}\n"
    )


@pytest.mark.parametrize("seed", range(24))
def test_each_number_keeps_its_value_whatever_the_two_decimal_marks(calc, seed):
    rng = random.Random(seed)
    point, group = rng.choice([(".", ","), (",", "."), (",", "\xa0"), (".", ""), (",", "")])
    numbers = [
        (1234.5, 1),
        (rng.randrange(1000, 9999) / 1000, 3),
        (rng.randrange(1000, 99999), 0),
        (-0.125, 3),
    ]
    marks = str.maketrans({".": point, ",": group})
    rows = "".join(f"r{n}\t{f'{x:,.{places}f}'.translate(marks)}\n" for n, (x, places) in enumerate(numbers))
    own = rng.choice(["", "decimal: comma\n", "decimal: point\n", "compare: {y: '2,5 m'}\n"])
    spec = f"title: T\n{own}inputs: {{L: 1 m}}\nsteps: [y = L + 0*sum(t.x)]\n"
    spec = pasted(pasted(spec, "row\tx [m]\n" + rows, "tables", "t"), "case\tL [m]\n" + rows, "cases")
    record, meant = calc(spec), [x for x, _ in numbers]
    assert [record.values[f"t.r{n}.x"].si for n in range(4)] == pytest.approx(meant)
    assert [case.values["L"].si for case in record.cases] == pytest.approx(meant)


def test_the_decimal_mark_of_the_project_counts_too():
    assert "[a, 1.2500]" in table("k\tx\na\t1.250\nb\t0.5", inherits_commas=lambda: True)


@pytest.mark.parametrize(
    ("cells", "path", "said"),
    [
        ("k\tx\na\t1.250\nb\t0,5", ["tables", "t"], "1.250 could mean 1250 or 1.250"),
        ("1\t2\n3\t4", ["tables", "t"], "needs a row of headers"),
        ("k\tx", ["tables", "t"], "needs a row of headers"),
        ("", ["cases"], "needs a row of headers"),
        ("k\t\tx\na\t1\t2", ["tables", "t"], "Column 2 of the pasted table has no header"),
        ("k\tx [m]\n\tmm\na\t2", ["tables", "t"], "The header says m, but the row below it says mm"),
        ("case\tx\na\t1\na\t2", ["cases"], "a is given twice"),
        ("case\tx\na\t1\nb\t2\nTotal\t3", ["cases"], "looks like a total"),
        ("case\tLine size\na\t1", ["cases"], "headed by a symbol"),
        ("k\tx\n" + "a\t1\n" * 11_000, ["cases"], "at most 20,000 cells"),
        ("k\tx\na\t1", ["title"], "can be pasted as the cases"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_a_table_that_is_unclear_is_refused(cells, path, said):
    with pytest.raises(EditError, match=said):
        pasted("title: T\n", cells, *path)
