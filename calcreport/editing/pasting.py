"""A table from a spreadsheet, written into the spec as a table or as its cases."""

from collections.abc import Callable

from calcreport.editing import changes
from calcreport.editing.document import Document
from calcreport.editing.layout import Layout
from calcreport.editing.pasted_cells import PastedTable, PointWriter, number_and_unit, pasted_table
from calcreport.editing.trees import Tree, TreePath, checked_key, checked_tree, mapping, refused
from calcreport.spec.cell_text import STARTS_AS_NUMBER, is_blank
from calcreport.spec.columns import NAME_HEADERS, PROSE_HEADERS
from calcreport.spec.forms import key_name
from calcreport.spec.header import ColumnHeading
from calcreport.spec.nodes import Scalar
from calcreport.spec.scalars import is_symbol
from calcreport.spec.table_rows import is_called_total
from calcreport.units import shows_decimal_comma

_FOR_A_FILE = ("file", "sheet", "decimal", "work_rows", "skip_rows", "hidden_rows", "struck_rows")


def paste(document: Document, path: TreePath, text: str, inherits_commas: Callable[[], bool]) -> None:
    """Put a pasted table in place of the cases, of one of the `tables`, or of a table among the steps."""
    table, layout = pasted_table(text), document.layout
    section = key_name(Scalar(layout.parsed.where, text=str(path[0]))) if path else ""
    if section == "cases" and len(path) == 1:
        changes.set_value(document, path, _cases(table, _has_commas(layout) or inherits_commas()))
    elif section == "tables" and len(path) == 2:
        _fill(document, path, _with_points(table, _has_commas(layout) or inherits_commas()))
        for key in _FOR_A_FILE:
            changes.remove(document, (*path, key))
        if table.title and len(document.layout.trail((*path, "description"))) == len(path):
            changes.set_value(document, (*path, "description"), table.title)
    elif section == "steps" and len(layout.trail((*path, "table"))) > len(path):
        _fill(document, path, [[each.title if each.text else "" for each in table.headings], *table.rows])
    else:
        raise refused(
            "A table can be pasted as the cases, as one of the tables, or into a step that is a table."
        )


def _fill(document: Document, path: TreePath, rows: list[list[str]]) -> None:
    changes.set_value(document, (*path, "columns"), list(rows[0]))
    changes.set_value(document, (*path, "rows"), list(rows[1:]))


def _has_commas(layout: Layout) -> bool:
    stated = layout.trail(("decimal",))
    if stated and stated[0].value.text.strip().lower() == "comma":
        return True
    return any("," in each.text and shows_decimal_comma(each.text) for each in layout.scalars)


def _with_points(table: PastedTable, has_commas: bool) -> list[list[str]]:
    """The headers and then the rows. A unit that every cell of a column has goes to its header."""
    columns = [list(cells) for cells in zip(*table.rows, strict=True)]
    numeric = [cells for cells in columns if _is_numeric(cells)]
    heads = [each.text for each in table.headings[1:] if STARTS_AS_NUMBER.match(each.text)]
    writer = PointWriter([cell for cells in (*numeric, heads) for cell in cells], has_commas)
    written = []
    for heading, cells in zip(table.headings, columns, strict=True):
        if not heading.text and heading.place:
            raise refused(f"Column {heading.place + 1} of the pasted table has no header.", "Give it one.")
        if STARTS_AS_NUMBER.match(heading.text):  # of a two-way table
            written.append([writer.written(cell) for cell in (heading.text, *cells)])
            continue
        unit = heading.unit
        if _is_numeric(cells):
            cells = list(map(writer.written, cells))
            parts = [number_and_unit(cell) or (cell, "") for cell in cells]
            typed = {own for number, own in parts if not is_blank(number)}
            if len(typed) == 1 and (shared := typed.pop()) and unit in ("", shared):
                unit, cells = shared, [number for number, _ in parts]
        name = heading.name or "name"
        written.append([f"{name} [{unit}]" if unit else name, *cells])
    return [list(row) for row in zip(*written, strict=True)]


def _is_numeric(cells: list[str]) -> bool:
    filled = [cell for cell in cells if not is_blank(cell)]
    return 2 * sum(map(bool, map(number_and_unit, filled))) >= len(filled) > 0


def _cases(table: PastedTable, has_commas: bool) -> Tree:
    names = _names(table)
    headings = [each for each in table.headings if each is not names]
    if names and table.rows[1:] and is_called_total(last := table.rows[-1][names.place]):
        raise refused(f"The row {last} looks like a total, and not a case.", "Leave it out, or rename it.")
    values = [each for each in headings if is_symbol(each.name) and each.text.lower() not in PROSE_HEADERS]
    if not values:
        raise refused("No column of the pasted table is headed by a symbol.", "Head one as in Q [m3/h].")
    writer = PointWriter([row[each.place] for each in values for row in table.rows], has_commas)
    cases = []
    for number, row in enumerate(table.rows, 1):
        given = [
            (each.name, _value(writer.written(row[each.place]), each)) for each in values if row[each.place]
        ]
        remarks = [
            _remark(row[each.place], each) for each in headings if each not in values and row[each.place]
        ]
        given += [("description", "; ".join(remarks))] if remarks else []
        name = checked_key((row[names.place] if names else "") or f"Case {number}")
        cases.append((name, mapping(*given) if given else None))
    return checked_tree(mapping(*cases))


def _names(table: PastedTable) -> ColumnHeading | None:
    """The column that names the cases: one headed Case or Tag, or else a first one of no values."""
    first = table.headings[0]
    has_values = first.unit or (is_symbol(first.name) and _are_values([row[0] for row in table.rows]))
    headed = (each for each in table.headings if NAME_HEADERS.fullmatch(each.text))
    return next(headed, None if has_values else first)


def _are_values(cells: list[str]) -> bool:
    """Whether a first column holds values. Whole numbers in rising order are the numbers of the cases."""
    is_count = all(map(str.isdecimal, cells)) and list(map(int, cells)) == list(range(1, len(cells) + 1))
    return all(number_and_unit(cell) for cell in cells if cell) and any(cells) and not is_count


def _value(cell: str, heading: ColumnHeading) -> str:
    is_bare = STARTS_AS_NUMBER.match(cell) and not any(each.isalpha() or each in '%°"″' for each in cell)
    parts = number_and_unit(cell)
    return f"{cell} {heading.unit}".strip() if is_bare or (parts and not parts[1]) else cell


def _remark(cell: str, heading: ColumnHeading) -> str:
    return cell if not heading.text or heading.text.lower() in PROSE_HEADERS else f"{heading.title}: {cell}"
