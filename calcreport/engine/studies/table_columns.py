"""The columns of a table of cases, held against the symbols that the calc turns out to have."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from calcreport.errors import CalcError, InputError, Location, Problem, listed
from calcreport.model.assembly import assemble
from calcreport.model.scopes import Uncounted
from calcreport.model.system import Model, Variable
from calcreport.record.record import Flag
from calcreport.releases import RELEASE_1_1
from calcreport.spec.case_rows import as_listed
from calcreport.spec.cell_text import STARTS_AS_NUMBER
from calcreport.spec.columns import Columns, Remarks
from calcreport.spec.header import EXAMPLE, is_unit
from calcreport.spec.model import Spec
from calcreport.spec.table_notes import grouped
from calcreport.units import read_quantity, read_unit
from calcreport.units.model import Expectation

# Headers of numbers that label a row, and measure nothing.
_LABELS = re.compile(
    r"#|\b(?:item|pos|position|no|nr|number|id|tag|ref|rev|revision|sheet|page|row|index|date|year|class|rating"
    r"|spec|unit|line|from|to|drawing|dwg|p&id|code|sl|s/n|serial|column \d+)\b",
    re.IGNORECASE,
)
_MOST_NAMED = 4


def with_table_read(spec: Spec) -> tuple[Spec, list[Flag], dict[str, list[Flag]]]:
    """The spec with the final reading of its table of cases, and the flags that the table raises.

    Those come twice: for the Record, where one may stand for many rows, and case by case.
    """
    source = spec.case_source
    assert source
    if spec.conventions.release < RELEASE_1_1:
        return spec, [], {}
    reading, flags = source.first_reading, []
    if source.undecided or (reading.columns and (reading.columns.remarks or reading.columns.numeric_names)):
        model = assemble(spec)
        symbols = reading.symbols - source.undecided | {n for n in source.undecided if _is_symbol(n, model)}
        if symbols != reading.symbols:
            reading = source.read(symbols)
        faults = list(_wrong_headers(reading.columns, source.undecided, model)) if reading.columns else []
        if faults or reading.problems:
            raise InputError(*(faults or reading.problems))
        assert reading.columns
        flags = list(_unused_columns(reading.columns, model, source.short_name))
        if not reading.columns.values and flags:
            cause = "No column of this table gives values of one of the calc's symbols."
            mend = " ".join([*(flag.message for flag in flags if flag.level == "warn"), f"{EXAMPLE}."])
            raise InputError(Problem(cause, mend, Location(source.file, source.header.row + 1)))
    names = {case.where.line: name for name, case in reading.cases.items()} if reading.notes else {}
    flags += (Flag(n.id, n.level, n.message, case=names.get(n.row, "")) for n in grouped(reading.notes))
    by_case: dict[str, list[Flag]] = {}
    for note in reading.notes:
        if name := names.get(note.row):
            by_case.setdefault(name, []).append(Flag(note.id, note.level, note.message, case=name))
    return replace(spec, cases=reading.cases), flags, by_case


def _is_symbol(name: str, model: Model) -> bool:
    head, dot, _ = name.partition(".")
    if dot and any(head.startswith(repeat) for repeat in model.repeats):
        return True  # the passes of a repeat may not be counted yet
    try:
        return model.spec_scope.flat(name) in model.variables
    except (CalcError, Uncounted):
        return False


def _unsettled(columns: Columns) -> list[Remarks]:
    found = (*columns.remarks, columns.numeric_names)
    return [each for each in found if each and each.sample and not each.stated]


def _not_given(columns: Columns, model: Model) -> list[Variable]:
    """The symbols that a column could have been meant for."""
    given = {heading.name for heading in columns.values}
    return [each for name, each in model.variables.items() if name not in given and not each.private]


def _bare(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()


def _wrong_headers(columns: Columns, undecided: Collection[str], model: Model) -> Iterator[Problem]:
    """A problem for each column of text under a symbol, and each of numbers under a misspelt symbol."""
    for column in columns.wordy_values:
        if (name := column.heading.name) in undecided:
            cause = f"{name} is a symbol of this calc, but its column holds text such as {column.sample[0]}."
            yield Problem(cause, f"Give numbers. {_if_for_the_reader(column)}", column.where)
    for column in _unsettled(columns):
        name = column.heading.name
        near = [each.name for each in _not_given(columns, model) if _bare(each.name) == _bare(name)]
        if column.numeric and near and name not in near:
            mend = f"Did you mean {listed(near, 'or')}? {_if_for_the_reader(column)}"
            yield Problem(f"This calc has no symbol {name}.", mend, column.where)


def _if_for_the_reader(column: Remarks) -> str:
    return f"If it is only for the reader, write {as_listed('remarks', column.heading.title)} under cases."


def _unused_columns(columns: Columns, model: Model, file: str) -> Iterator[Flag]:
    plain = []
    for column in _unsettled(columns):
        title = column.heading.title
        if doubt := _doubt(column, _not_given(columns, model), model):
            message = f"No formula uses column {title} of {file}. {doubt} {_if_for_the_reader(column)}"
            yield Flag("unused_column", "warn", message)
        elif column.numeric:
            plain.append(title)
    if plain:
        words = (
            f"columns {listed(plain)} of {file}. They are"
            if plain[1:]
            else f"column {plain[0]} of {file}. It is"
        )
        yield Flag("remark_column", "note", f"No formula uses the numbers in {words} shown for the reader.")


def _doubt(column: Remarks, others: Collection[Variable], model: Model) -> str:
    """Why a column may have been meant to change the cases. Empty where it plainly was not."""
    heading, spec = column.heading, model.spec
    settings = dict(model.method_scope.options) if model.method_scope else {}
    if spec.fluid:
        settings["fluid"] = spec.fluid.name.text if spec.fluid.name else "mixture"
    for name, choice in settings.items():
        if _bare(name) == _bare(heading.name) and {*map(_bare, column.sample)} != {_bare(choice)}:
            return f"A case cannot change {name}, so every case is worked with {choice}."
    given = [each for each in others if each.name in model.givens]
    given = [each for each in given if model.givens[each.name].origin != "constant"]
    alike = [each for each in given if _bare(each.name) == _bare(heading.name)]
    if not column.numeric:
        meant = [each.name for each in alike]
        return f"If it gives {listed(meant, 'or')}, head it so." if meant else ""
    has_unit = bool(heading.unit) or any(_has_unit(cell) for cell in column.sample)
    if not has_unit and _LABELS.search(heading.title):
        return ""
    # An optional input has no value in the base case, so it is told by its name.
    subjects = {equation.subject for equation in model.equations}
    optional = [
        each for each in others if each.name not in (*model.givens, *subjects) and _is_like(column, each)
    ]
    meant_for = [each for each in (*given, *optional) if not has_unit or _fits(column, each, model)]
    if not meant_for:
        return ""
    likeliest = [each for each in meant_for if _is_like(column, each)] or meant_for
    if len(likeliest) > _MOST_NAMED:
        return "If it gives the values of a symbol, head it with that symbol."
    names = listed((each.name for each in likeliest), "or")
    return f"If it gives {names}, head it so: until then, every case takes that from the base case."


def _has_unit(cell: str) -> bool:
    return not STARTS_AS_NUMBER.match(cell) or bool(re.search(r"""[^\W\d_eE]|[%°"″]""", cell))


def _is_like(column: Remarks, variable: Variable) -> bool:
    """Whether a header starts as the symbol does, holds the symbol, or is taken from its description."""
    header = column.heading.name
    words, described = ({*re.findall(r"\w{4,}", text.casefold())} for text in (header, variable.description))
    starts = _bare(header).startswith(_bare(variable.name))
    return starts or variable.name in header.split() or bool(words and words <= described)


def _fits(column: Remarks, variable: Variable, model: Model) -> bool:
    """Whether a column's unit, or that of one of its cells, is one that the symbol could have."""
    unit, conventions = column.heading.unit, replace(model.spec.conventions, decimal="point")
    expect = Expectation(variable.dimension, label=variable.label)
    for cell in ("",) if unit else filter(_has_unit, column.sample[:5]):
        try:
            if unit:
                return bool(read_unit(unit, conventions, expect))
            return bool(read_quantity(cell.replace(",", "."), conventions, expect))
        except CalcError:
            continue
    # What is in brackets may be no unit at all, as in Flow (max).
    return bool(unit) and not is_unit(unit)
