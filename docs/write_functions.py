"""Writes the manual's page on the functions, from their entries."""

from collections.abc import Iterable
from pathlib import Path

from calcreport.expression.functions import FUNCTIONS, TABLE_FUNCTIONS
from calcreport.expression.functions.entry import Function, TableFunction

PAGE = Path(__file__).with_name("functions.md")
_TEXT = """<!-- Written by `make docs` from the functions' entries. -->
# Functions

These can stand in any [formula](spec-format.md#formulas). A symbol or a table may share a function's name.

{functions}

## Reading a table

The examples read the table `steel` under [look-up tables](spec-format.md#look-up-tables).
A key outside the table is an error.

{table_functions}
"""


def _table(entries: Iterable[Function | TableFunction]) -> str:
    rows = (
        f"| `{entry.usage}` | {entry.manual} | `{entry.example.formula}` is {entry.example.result} |"
        for entry in entries
    )
    return "\n".join(["| Written | Gives | Example |", "|---|---|---|", *rows])


def page() -> str:
    return _TEXT.format(
        functions=_table(FUNCTIONS.values()), table_functions=_table(TABLE_FUNCTIONS.values())
    )


if __name__ == "__main__":
    PAGE.write_bytes(page().encode())
