"""Giving each scope its tables, and the spec its choices of a row."""

from collections.abc import Mapping, Set

from calcreport.errors import Problems, did_you_mean, located, refusal
from calcreport.expression.words import folded
from calcreport.model.block_scopes import require_current
from calcreport.model.file_tables import filled_by_spec, refuse_misnamed_table, row_table
from calcreport.model.groups import optional_tables
from calcreport.model.row_tables import RowTable
from calcreport.model.rows import Choice, Rows
from calcreport.model.scopes import Scope
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Input, Spec, Text


def open_tables(
    scope: Scope, top: Scope, opened: dict[str, Rows], handed: Mapping[str, Text] | None = None
) -> None:
    """`top` is the spec's scope, and `opened` holds the calc's tables so far, by their prefixes.

    `handed` names the spec's table for each that a method leaves to be filled, where names differ.
    """
    spec = top.file
    assert isinstance(spec, Spec)
    if spec.conventions.release < RELEASE_1_1:
        return
    for name, entry in scope.file.tables.items():
        if entry.unit:
            continue
        if scope is top or not entry.is_to_be_filled:
            scope.tables[name] = _rows(row_table(name, scope.file, spec), name, scope, scope, opened)
            continue
        if scope.method and name in optional_tables(scope.method.file):
            # The groups that a `use` with `only` works may have no need of it.
            if name not in optional_tables(scope.file):
                continue
            if name not in {*spec.tables, *(handed or {})}:
                refuse_misnamed_table(name, scope.file, spec)
                continue
        table = filled_by_spec(name, scope.file, spec, (handed or {}).get(name))
        scope.tables[name] = _rows(table, name, scope, top, opened)
        scope.tables[name].declared = scope, entry


def _rows(table: RowTable, name: str, scope: Scope, owner: Scope, opened: dict[str, Rows]) -> Rows:
    """The table under a prefix that no other has. Files that share their names may each have a table t."""
    path = f"{name}."
    while (held := opened.get(scope.prefix + path)) and held.table is not table:
        path = f"method.{path}"
    return opened.setdefault(scope.prefix + path, Rows(table, name, scope.prefix + path, owner))


def open_choices(top: Scope, spec: Spec, rows: Mapping[str, int]) -> None:
    method, problems = top.children.get("method"), Problems(spec.problems)
    tables = {**(method.tables if method else {}), **top.tables}
    for name, entry in {**spec.basis, **spec.inputs}.items():
        if not entry.table or (name not in spec.inputs and entry.table.text not in tables):
            continue
        with problems.gathering(entry.where, name):
            require_current(spec, entry.where)
            if entry.table.text not in tables:
                mend = did_you_mean(entry.table.text, tables) or "Define it under tables."
                raise refusal(f"This calc has no table named {entry.table.text}.", mend, entry.table.where)
            if name in top.tables:
                raise refusal(f"{name} is also the name of a table.", "Give the choice another name.")
            found = tables[entry.table.text]
            if entry.least:
                with located(entry.least.where):
                    found.table.require_column(entry.least.text)
            named = entry.value or entry.row
            row = rows[name] if name in rows else found.table.row_named(named) if named else 0
            top.choices[name] = Choice(name, found, entry, row)
    if len(problems.found) > len(spec.problems):
        problems.raise_any()


def refuse_bare_rows(top: Scope, inputs: Mapping[str, Input], lacking: Set[str]) -> None:
    """Raises for `beam: W12X40`, where a formula asks for beam.Ix."""
    for name, entry in inputs.items() if top.tables else ():
        for rows in top.tables.values() if entry.value and not entry.table else ():
            assert entry.value
            has_column = any(f"{name}.{column}" in lacking for column in rows.table.columns)
            if has_column and folded(entry.value.text) in (
                folded(cell.text) for cell in rows.table.first_cells
            ):
                mend = f"Write `{name}: {{row: {entry.value.text}, of: {rows.name}}}`."
                raise refusal(f"{name} names a row, but not its table.", mend, entry.value.where)


def word_inputs(spec: Spec) -> set[str]:
    """The inputs that are rows, texts, or yes or no, as far as their spelling shows."""
    return {
        name
        for name, entry in {**spec.basis, **spec.inputs}.items()
        if entry.table or (entry.value and not entry.linked and _is_text(entry.value.text))
    }


def _is_text(value: str) -> bool:
    """A price may start with its currency, as USD 5 does."""
    return value[:1].isalpha() and not any(map(str.isdigit, value.partition(" ")[2])) and "$" not in value
