"""Every entry that a spec or a method can hold.

The reader, the JSON Schema and the fingerprint all follow these.
"""

from dataclasses import dataclass, replace

from calcreport.fluids import CATALOGUE
from calcreport.spec import model, rules
from calcreport.spec.forms import (
    AS_FORMULA,
    AS_PATH,
    AS_SPREAD,
    AS_UNIT,
    AS_VALUE,
    NO,
    YES,
    Converted,
    Either,
    Fields,
    FixedList,
    Key,
    Later,
    ListOf,
    Named,
)
from calcreport.spec.limits import MAX_CASES, MAX_STEPS
from calcreport.spec.model import Text
from calcreport.spec.nodes import Pairs
from calcreport.spec.scalars import (
    DATE,
    FLAG,
    FORMULA,
    HOLD,
    PATH,
    PROSE,
    SYMBOL,
    VALUE,
    WORD,
    choice,
    whole,
)  # fmt: skip
from calcreport.units.model import DecimalMark


@dataclass(frozen=True)
class CaseTable:
    """Where a table of cases is, and what all its cases share."""

    table: Text
    sheet: Text | None = None
    fix: tuple[Text, ...] = ()
    solve: tuple[Text, ...] = ()
    decimal: DecimalMark | None = None
    names: Text | None = None
    remarks: tuple[Text, ...] = ()
    skip_columns: tuple[Text, ...] = ()
    work_rows: tuple[Text, ...] = ()
    skip_rows: tuple[Text, ...] = ()
    hidden_rows: str | None = None  # work or skip
    struck_rows: str | None = None


SYMBOLS = ListOf(SYMBOL, commas=True)
DECIMAL_MARK = choice("point", "comma", also={"dot": "point", "period": "point"})
CHOSEN_OPTIONS = Named(VALUE, any_case=True)
_FORMULAS = Named(FORMULA, symbols=True)
_LEVEL = choice("note", "warn", "fail", also={"warning": "warn", "error": "fail", "info": "note"})
# YAML's own spelling of infinity is .inf.
_BOUND = Converted(FORMULA, lambda bound: replace(bound, text=bound.text.replace(".inf", "inf")))
_BOUNDS = FixedList(_BOUND, 2, blank=lambda where: Text("", where))

_DESCRIPTION = Key("description", PROSE, YES, "What it is, in words.")
_REFERENCE = Key("reference", PROSE, YES, "Where it comes from: a key of references, or free text.")
_SOURCE = Key("source", PROSE, YES, "Where the value comes from: a key of references, or free text.")
_HOLD = Key("hold", HOLD, YES, "Why it is not yet confirmed.")
_UNIT = Key("unit", VALUE, AS_UNIT, "The unit to show it in.")
_DIGITS = Key("digits", whole(1, 15), YES, "How many significant digits to show.")
_KIND = Key(
    "kind", choice("absolute", "difference"), YES, "Whether a pressure or temperature is a difference."
)
_TOLERANCE = Key("tolerance", VALUE, AS_SPREAD, "How far off the result may be: a per cent or a quantity.")
_FIX = Key("fix", SYMBOLS, YES, "Results to hold at their base values.")
_SOLVE = Key("solve", SYMBOLS, YES, "Inputs to give up, and solve for.")
_WHEN = Key(
    "when", Named(ListOf(WORD, commas=True), any_case=True), YES, "The options under which it applies."
)
_IF_GIVEN = Key("if_given", SYMBOLS, YES, "It applies only where the spec gives all of these.")
_UNLESS_GIVEN = Key("unless_given", SYMBOLS, YES, "It applies only where the spec gives none of these.")
_AS_WRITTEN = Key("as_written", FLAG, YES, "Its factors and readings are meant, and the sheet says so.")
_CONDITIONS = (_WHEN, _IF_GIVEN, _UNLESS_GIVEN)

# fmt: off
INPUTS = Named(Fields(model.Input, (
    Key("value", VALUE, AS_VALUE, "A number and its unit, as in 150 mm."),
    _DESCRIPTION, _SOURCE, _HOLD, _KIND,
    Key("uncertainty", VALUE, AS_SPREAD, "A per cent of the value as typed, or a quantity."),
    Key("from", PATH, AS_PATH,
        "The calc whose result this is: its number, or the path of its spec.", field="calc"),
    Key("symbol", SYMBOL, YES, "That calc's symbol, where it is not this input's own name."),
    Key("rev", VALUE, YES, "The revision of that calc that is cited."),
    Key("row", VALUE, YES, "The name of a row of the table under `of`."),
    Key("of", SYMBOL, YES, "The table that the row is chosen from."),
    Key("select", SYMBOL, YES, "A table, whose first row that passes every check is taken."),
    Key("least", SYMBOL, YES, "The column in whose rising order the rows are tried."),
), bare="value", verify=rules.verify_input, hints=dict.fromkeys(
    ("unit", "units"), "Write the unit after the number, as in value: 150 mm.",
) | {"reference": "An input cites its reference with source."}), symbols=True)

_FLUID_PROPERTY = Fields(model.FluidProperty, (
    Key("name", choice(*CATALOGUE), YES, "Which property it is.", required=True),
    Key("to", FORMULA, AS_FORMULA, "For a change of state, the pressure at which it ends."),
), bare="name", verify=rules.verify_property)

DECLARATION = Fields(model.Declaration, (
    _DESCRIPTION, _UNIT, _DIGITS, _KIND, _REFERENCE,
    Key("us_unit", VALUE, AS_UNIT, "The unit to show it in on a sheet in US units."),
    Key("range", _BOUNDS, AS_VALUE,
        "Its least and greatest value, which also pick the root. Either may be inf."),
    Key("above", FORMULA, AS_VALUE, "It must be greater than this."),
    Key("below", FORMULA, AS_VALUE, "It must be less than this."),
    Key("gauge_or_absolute", FLAG, YES, "It is a pressure whose unit must say which: barg or bara, not bar."),
    Key("pipe_part", choice("bore", "outside", "wall"), YES, "What it takes from the name of a pipe."),
    Key("integer", FLAG, YES, "It is a whole number."),
    Key("discrete", FLAG, YES, "It is chosen from a set of sizes, and is left out of the sensitivity."),
    Key("label", WORD, YES, "The word after a labelled plain number, such as dB."),
    Key("print_as", PROSE, YES, "How to typeset its name."),
    Key("relative_uncertainty", SYMBOL, YES, "The symbol that holds the uncertainty of its own equation."),
    Key("if_unsolved", PROSE, YES, "What to tell the user where it cannot be solved for."),
    Key("default", FORMULA, AS_VALUE, "Its value unless the spec gives it, or names it under find."),
    Key("default_reason", PROSE, YES, "Why that default is reasonable."),
    Key("constant", FORMULA, AS_VALUE, "A fixed value, such as that of g."),
    Key("essential", FLAG, YES, "The method is of no use unless this result evaluates."),
    Key("private", FLAG, YES, "It is the method's own working, and never collides with a spec's symbol."),
    Key("added", FLAG, YES, "A later version added it, so it yields to a spec's symbol of the same name."),
    Key("typical", _BOUNDS, AS_VALUE, "The least and greatest value in ordinary use."),
    Key("property", _FLUID_PROPERTY, YES, "The property of a named fluid that it is, unless it is given."),
), bare="description", verify=rules.verify_symbol, hints={
    "value": "A value goes under inputs; in a method, it is a default or a constant.",
    "min": "Write range: [least, greatest].", "max": "Write range: [least, greatest].",
})

CHECK = Fields(model.Check, (
    Key("check", FORMULA, AS_FORMULA, "A condition that must hold, as in V <= 3 m/s.", required=True),
    Key("id", WORD, YES, "The name of its flag."),
    Key("level", _LEVEL, YES, "How much it matters if it is not met. The default is fail."),
    Key("message", PROSE, YES, "What to say if it is not met. It may quote a value as {symbol}."),
    Key("limit", FLAG, YES, "It is a limit of the method's use. These decide between roots."),
    Key("required", FLAG, YES, "Breaking it leaves no answer, so the run stops."),
    _DESCRIPTION, _REFERENCE, _AS_WRITTEN, *_CONDITIONS,
), bare="check")

_STEPS = ListOf(Later("step", lambda: STEP), most=MAX_STEPS)

# In the order of rules.STEP_KINDS.
STEP: Either = Either((
    Fields(model.EquationStep, (
        Key("equation", FORMULA, AS_FORMULA,
            "A relation between symbols, as in A = pi*D^2/4.", required=True),
        _DESCRIPTION, _REFERENCE, _UNIT, _DIGITS, _KIND, _AS_WRITTEN, *_CONDITIONS,
        Key("derived", FLAG, YES, "It is the author's own algebra, and not the source's."),
    ), bare="equation"),
    Fields(model.HeadingStep, (Key("heading", PROSE, YES,
        "A heading in the working.", required=True), _WHEN)),
    Fields(model.TextStep, (Key("text", PROSE, YES, "A paragraph, in Markdown.", required=True), _WHEN)),
    Fields(model.ImageStep, (
        Key("image", PATH, AS_PATH, "The path of a picture, from this file's folder.", required=True),
        Key("caption", PROSE, YES, "The words below it."),
    )),
    Fields(model.TableStep, (
        Key("table", PROSE, YES, "The caption of a table that is for the reader alone.", required=True),
        Key("columns", FixedList(PROSE, blank=lambda where: ""), YES, "Its headers."),
        Key("rows", ListOf(FixedList(PROSE, blank=lambda where: "")), YES, "Its rows, each a list of cells."),
    ), verify=rules.verify_table),
    Fields(model.PlotStep, (
        Key("plot", FORMULA, AS_FORMULA, "A formula to draw, as in M(x).", required=True),
        Key("from", FORMULA, AS_FORMULA, "The first value of its variable.", required=True, field="start"),
        Key("to", FORMULA, AS_FORMULA, "The last value of its variable.", required=True, field="stop"),
        Key("vary", SYMBOL, YES, "Its variable, where the formula leaves that in doubt."),
        Key("caption", PROSE, YES, "The words below it."),
        _UNIT, _WHEN,
    )),
    Fields(model.UseStep, (
        Key("use", PATH, AS_PATH,
            "A method to work as a sub-calculation: its name or its path.", required=True),
        Key("as", SYMBOL, YES,
            "Its symbols become NAME.symbol. Without this, names are shared.", field="name"),
        Key("title", PROSE, YES, "Its heading in the working."),
        Key("options", CHOSEN_OPTIONS, YES, "Its options."),
        Key("with", _FORMULAS, AS_FORMULA,
            "Its symbols, each with the formula of ours that gives it.", field="mapping"),
        Key("share", SYMBOLS, YES, "Symbols that are the same in both."),
        Key("share_if_given", SYMBOLS, YES, "Symbols that are the same in both where the spec gives them."),
        Key("throttled", FLAG, YES, "The named fluid reaches it at constant enthalpy."),
        Key("repeat", FORMULA, AS_FORMULA, "How many times to work it."),
        Key("first", _FORMULAS, AS_FORMULA, "What replaces entries of with in the first pass."),
        Key("show", SYMBOLS, YES, "The columns of the table of passes."),
        Key("only", SYMBOLS, YES, "The groups to work, in place of the whole method."),
        _AS_WRITTEN, *_CONDITIONS,
    )),
    Fields(model.BranchStep, (
        Key("if", FORMULA, AS_FORMULA, "A condition, as in e <= L/6.", required=True, field="condition"),
        Key("then", _STEPS, YES, "The steps to work where it holds.", required=True),
        Key("else", _STEPS, YES, "The steps to work where it does not.", field="otherwise"),
        _DESCRIPTION, _REFERENCE, _AS_WRITTEN, _WHEN,
    ), hints={
        **dict.fromkeys(("elif", "else_if", "elseif"), "Under else, write another if."),
        **dict.fromkeys(("steps", "checks"), "They go under then. A check there is a step: - check: a <= b."),
    }),
    Fields(model.EachStep, (
        Key("each", SYMBOL, YES, "The table for whose every row the steps are worked.", required=True),
        Key("steps", _STEPS, YES, "Steps in which a column's name is this row's cell."),
        Key("checks", ListOf(CHECK, most=MAX_STEPS), YES, "Conditions that every row must meet."),
        Key("start", _FORMULAS, AS_FORMULA, "What previous.x is in the first row, for each such x."),
        _WHEN,
    ), verify=rules.verify_each),
    CHECK,
), rules.step_kind)

COMPARISON = Fields(model.Comparison, (
    Key("value", VALUE, AS_VALUE, "The independent value.", required=True),
    _TOLERANCE, _SOURCE,
    Key("level", _LEVEL, YES, "How much a disagreement matters. The default is warn."),
), bare="value")

ASSUMPTION = Fields(model.Assumption, (
    Key("text", PROSE, YES, "What is assumed.", required=True), _HOLD, _REFERENCE, _WHEN,
), bare="text")

REFERENCES = Either((
    Converted(ListOf(PROSE), lambda texts: {str(number): text for number, text in enumerate(texts, 1)}),
    Named(PROSE),
), lambda node: isinstance(node, Pairs))

REVISION = Fields(model.Revision, (
    Key("rev", PROSE, YES, "Its letter or number, kept as typed.", required=True),
    Key("date", DATE, YES, "Its date, best written as in 2026-12-01."),
    Key("by", PROSE, YES, "Who prepared it."),
    Key("checked", PROSE, YES, "Who checked it."),
    Key("approved", PROSE, YES, "Who approved it."),
    Key("description", PROSE, YES, "What changed."),
    Key("purpose", PROSE, YES, "What it is issued for, such as IFR or IFC."),
))

ATTACHMENT = Fields(model.Attachment, (
    Key("file", PATH, AS_PATH, "The path of a PDF, from this file's folder.", required=True),
    Key("caption", PROSE, YES, "What it is, in a few words."),
), bare="file", hints={
    **dict.fromkeys(("path", "pdf"), "Its path goes under file."),
    **dict.fromkeys(("title", "description", "name"), "Say what it is under caption."),
    "pages": "A PDF is attached whole. Save the pages that you need as a PDF of their own.",
})

REVIEW_RULES = Fields(model.ReviewRules, (
    Key("separate_approver", FLAG, NO, "The approver must be neither the originator nor the checker."),
    Key("upstream", choice("prepared", "checked", "approved"), NO,
        "The role that linked calcs must have reached."),
    Key("checklist", ListOf(PROSE), NO, "Questions that the checker answers when signing."),
))

_SHEET = Key("sheet", PATH, NO, "The name of the worksheet that holds it.")
_TABLE_DECIMAL = Key("decimal", DECIMAL_MARK, NO, "Its decimal mark, where its numbers leave that in doubt.")
_ROWS_TO_WORK = (
    Key("work_rows", ListOf(VALUE), YES, "Rows to work whatever they look like, by their names."),
    Key("skip_rows", ListOf(VALUE), YES, "Rows to leave out, by their names."),
    Key("hidden_rows", choice("work", "skip"), YES, "What to do with hidden and filtered rows."),
    Key("struck_rows", choice("work", "skip"), YES, "What to do with rows that are struck out."),
)

LOOKUP_TABLE = Fields(model.LookupTable, (
    Key("columns", FixedList(VALUE), YES, "Its headers, each a name and a unit, as in 'T [°C]'."),
    Key("rows", ListOf(FixedList(VALUE, blank=lambda where: Text("", where))), YES, "Its rows, as lists."),
    Key("file", PATH, AS_PATH, "The path of a CSV or XLSX file, in place of columns and rows."),
    _SHEET, _TABLE_DECIMAL, *_ROWS_TO_WORK,
    Key("unit", VALUE, AS_UNIT, "For a two-way table, the unit of its cells: 1 for plain numbers."),
    _DESCRIPTION, _REFERENCE,
), verify=rules.verify_lookup)

FLUID = Fields(model.Fluid, (
    Key("name", VALUE, YES, "A pure fluid, such as water, steam or air."),
    Key("mixture", Named(VALUE, any_case=True), AS_VALUE, "Each component with its mole fraction."),
    Key("temperature", VALUE, AS_VALUE, "A temperature, or an input's name. The default is T."),
    Key("pressure", VALUE, AS_VALUE, "A pressure, or an input's name. The default is P1."),
    Key("quality", VALUE, AS_VALUE,
        "For a saturated fluid, the vapour's share of its mass, from 0 to 1; or an input's name."),
), bare="name", verify=rules.verify_fluid)

CASES = Either((
    Named(Fields(model.Case, (
        _FIX, _SOLVE, _DESCRIPTION,
        Key("full", FLAG, YES, "Work this case in full on the sheet."),
    ), rest=Key("changes", Named(VALUE, symbols=True), AS_VALUE,
        "Inputs with their new values.")), most=MAX_CASES),
    Fields(CaseTable, (
        Key("table", PATH, NO, "The path of a CSV or XLSX table, with a case in each row.", required=True),
        _SHEET, _TABLE_DECIMAL,
        Key("names", VALUE, NO, "The header of the column that names the cases, where that is not plain."),
        Key("remarks", ListOf(VALUE), YES, "Columns that are only for the reader, by their headers."),
        Key("skip_columns", ListOf(VALUE), YES, "Columns to leave out, by their headers."),
        *_ROWS_TO_WORK,
        _FIX, _SOLVE,
    ), bare="table"),
), rules.names_a_table)

SWEEP = Fields(model.Sweep, (
    Key("vary", SYMBOL, YES, "The symbol to vary.", required=True),
    Key("from", FORMULA, AS_VALUE, "Its first value.", required=True, field="start"),
    Key("to", FORMULA, AS_VALUE, "Its last value.", required=True, field="stop"),
    Key("points", whole(2, 1000), YES, "How many values to take. The default is 11."),
    Key("scale", choice("linear", "log", also={"logarithmic": "log"}), YES, "How to space them."),
    Key("show", SYMBOLS, YES, "The results to tabulate and draw."),
    Key("id", WORD, YES, "The name by which a spec can hide it."),
    _FIX, _SOLVE, _WHEN,
))

_SHAPE = Fields(model.Shape, (
    Key("shape", choice(
        "outline", "solid", "line", "hidden", "centre", "arrow", "dimension", "label",
        also={"center": "centre"},
    ), YES, "How the points are drawn.", required=True),
    Key("points", FixedList(FixedList(FORMULA, 2)), AS_FORMULA,
        "Pairs of formulas: x to the right, y upwards.", required=True),
    Key("symbol", SYMBOL, YES, "The value that a dimension or a label states."),
    Key("text", PROSE, YES, "The words of a label."),
    Key("mirror", FLAG, YES, "Draw it again, reflected in y = 0."),
    *_CONDITIONS,
))

_PANEL = Fields(model.Panel, (
    Key("title", PROSE, YES, "The quantity that it shows.", required=True),
    Key("values", FixedList(FORMULA), AS_FORMULA, "A formula for each station.", required=True),
    Key("limits", SYMBOLS, YES, "Symbols to draw as level lines."),
    _IF_GIVEN, _UNLESS_GIVEN,
))

FIGURE = Fields(model.Figure, (
    Key("id", WORD, YES, "The name by which a spec can hide it.", required=True),
    Key("caption", PROSE, YES, "The words below it."),
    Key("shapes", ListOf(_SHAPE), YES, "The parts of a sketch."),
    Key("stations", FixedList(PROSE), YES, "The places along a profile."),
    Key("panels", ListOf(_PANEL), YES, "The quantities along a profile."),
    Key("each", WORD, YES, "A repeated sub-calculation, through every pass of which the profile runs."),
    _WHEN,
), verify=rules.verify_figure)

_DATASHEET_ROW = Fields(model.DatasheetRow, (
    Key("label", PROSE, YES, "The words at its left. The default is the symbol's description."),
    Key("symbol", SYMBOL, YES, "The value that it states."),
    Key("entry", WORD, YES, "A key of the spec's datasheet, or tag, fluid, method or options."),
    _WHEN,
), bare="symbol")

DATASHEET_LAYOUT = Fields(model.DatasheetLayout, (
    Key("title", PROSE, YES, "The datasheet's title.", required=True),
    Key("groups", ListOf(Fields(model.DatasheetGroup, (
        Key("heading", PROSE, YES, "The group's heading.", required=True),
        Key("rows", ListOf(_DATASHEET_ROW), YES, "Its rows."),
    ))), YES, "Its groups of rows."),
    Key("greatest", SYMBOLS, YES, "It also states the case in which each of these is greatest."),
    Key("least", SYMBOLS, YES, "It also states the case in which each of these is least."),
    Key("ordered_by", SYMBOLS, YES, "The item's sizes. A case that needs a greater one raises a warning."),
))

OPTION = Fields(model.Option, (
    Key("choices", Either((
        Converted(ListOf(WORD, commas=True), lambda words: dict.fromkeys(words, "")),
        Named(PROSE, any_case=True),
    ), lambda node: isinstance(node, Pairs)), YES,
        "A list, or each choice with what it means.", required=True),
    Key("default", WORD, YES, "The choice that holds where the spec makes none."),
    _DESCRIPTION,
), bare="choices", verify=rules.verify_option)

EXAMPLE = Fields(model.Example, (
    Key("title", PROSE, NO, "What the example is.", required=True),
    Key("evidence", choice("published", "computed"), NO, "published or computed.", required=True),
    Key("source", PROSE, NO, "Where its values come from.", required=True),
    Key("inputs", INPUTS, NO, "What is given.", required=True),
    Key("expect", Named(VALUE, symbols=True), NO, "Each result with its right value.", required=True),
    Key("options", CHOSEN_OPTIONS, NO, "The method's options."),
    Key("find", SYMBOLS, NO, "The results to solve for."),
    Key("tables", Named(LOOKUP_TABLE, symbols=True), NO, "The tables that the method leaves to be filled."),
    _TOLERANCE,
))
# fmt: on
