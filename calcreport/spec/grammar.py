"""Every entry that a spec or a method can hold. The reader and the JSON Schema both follow these."""

from dataclasses import dataclass, replace

from calcreport.spec import model, rules
from calcreport.spec.forms import Converted, Either, Fields, Key, ListOf, Named, Row
from calcreport.spec.limits import MAX_CASES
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


SYMBOLS = ListOf(SYMBOL, commas=True)
DECIMAL_MARK = choice("point", "comma", also={"dot": "point", "period": "point"})
CHOSEN_OPTIONS = Named(VALUE, any_case=True)
_FORMULAS = Named(FORMULA, symbols=True)
_LEVEL = choice("note", "warn", "fail", also={"warning": "warn", "error": "fail", "info": "note"})
# YAML's own spelling of infinity is .inf.
_BOUND = Converted(FORMULA, lambda bound: replace(bound, text=bound.text.replace(".inf", "inf")))
_BOUNDS = Row(_BOUND, 2, blank=lambda where: Text("", where))

_DESCRIPTION = Key("description", PROSE, "What it is, in words.")
_REFERENCE = Key("reference", PROSE, "Where it comes from: a key of references, or free text.")
_SOURCE = Key("source", PROSE, "Where the value comes from: a key of references, or free text.")
_HOLD = Key("hold", HOLD, "Why it is not yet confirmed.")
_UNIT = Key("unit", VALUE, "The unit to show it in.")
_DIGITS = Key("digits", whole(1, 15), "How many significant digits to show.")
_KIND = Key("kind", choice("absolute", "difference"), "Whether a pressure or temperature is a difference.")
_TOLERANCE = Key("tolerance", VALUE, "How far off the result may be: a per cent or a quantity.")
_FIX = Key("fix", SYMBOLS, "Results to hold at their base values.")
_SOLVE = Key("solve", SYMBOLS, "Inputs to give up, and solve for.")
_WHEN = Key("when", Named(ListOf(WORD, commas=True), any_case=True), "The options under which it applies.")
_IF_GIVEN = Key("if_given", SYMBOLS, "It applies only where the spec gives all of these.")
_UNLESS_GIVEN = Key("unless_given", SYMBOLS, "It applies only where the spec gives none of these.")
_CONDITIONS = (_WHEN, _IF_GIVEN, _UNLESS_GIVEN)

# fmt: off
INPUTS = Named(Fields(model.Input, (
    Key("value", VALUE, "A number and its unit, as in 150 mm."),
    _DESCRIPTION, _SOURCE, _HOLD, _KIND,
    Key("uncertainty", VALUE, "A per cent of the value as typed, or a quantity."),
    Key("from", PATH, "The calc whose result this is: its number, or the path of its spec.", field="calc"),
    Key("symbol", SYMBOL, "That calc's symbol, where it is not this input's own name."),
    Key("rev", VALUE, "The revision of that calc that is cited."),
), bare="value", verify=rules.verify_input, hints=dict.fromkeys(
    ("unit", "units"), "Write the unit after the number, as in value: 150 mm.",
) | {"reference": "An input cites its reference with source."}), symbols=True)

DECLARATION = Fields(model.Declaration, (
    _DESCRIPTION, _UNIT, _DIGITS, _KIND, _REFERENCE,
    Key("us_unit", VALUE, "The unit to show it in on a sheet in US units."),
    Key("range", _BOUNDS, "Its least and greatest value, which also pick the root. Either may be inf."),
    Key("above", FORMULA, "It must be greater than this."),
    Key("below", FORMULA, "It must be less than this."),
    Key("integer", FLAG, "It is a whole number."),
    Key("discrete", FLAG, "It is chosen from a set of sizes, and is left out of the sensitivity."),
    Key("label", WORD, "The word after a labelled plain number, such as dB."),
    Key("print_as", PROSE, "How to typeset its name."),
    Key("if_unsolved", PROSE, "What to tell the user where it cannot be solved for."),
    Key("default", FORMULA, "Its value unless the spec gives it, or names it under find."),
    Key("default_reason", PROSE, "Why that default is reasonable."),
    Key("constant", FORMULA, "A fixed value, such as that of g."),
    Key("essential", FLAG, "The method is of no use unless this result evaluates."),
    Key("private", FLAG, "It is the method's own working, and never collides with a spec's symbol."),
    Key("added", FLAG, "A later version added it, so it yields to a spec's symbol of the same name."),
    Key("typical", _BOUNDS, "The least and greatest value in ordinary use."),
), bare="description", verify=rules.verify_symbol, hints={
    "value": "A value goes under inputs; in a method, it is a default or a constant.",
    "min": "Write range: [least, greatest].", "max": "Write range: [least, greatest].",
})

# In the order of rules.STEP_KINDS.
STEP = Either((
    Fields(model.EquationStep, (
        Key("equation", FORMULA, "A relation between symbols, as in A = pi*D^2/4.", required=True),
        _DESCRIPTION, _REFERENCE, _UNIT, _DIGITS, _KIND, *_CONDITIONS,
        Key("derived", FLAG, "It is the author's own algebra, and not the source's."),
    ), bare="equation"),
    Fields(model.HeadingStep, (Key("heading", PROSE, "A heading in the working.", required=True), _WHEN)),
    Fields(model.TextStep, (Key("text", PROSE, "A paragraph, in Markdown.", required=True), _WHEN)),
    Fields(model.ImageStep, (
        Key("image", PATH, "The path of a picture, from this file's folder.", required=True),
        Key("caption", PROSE, "The words below it."),
    )),
    Fields(model.TableStep, (
        Key("table", PROSE, "The caption of a table that is for the reader alone.", required=True),
        Key("columns", Row(PROSE, blank=lambda where: ""), "Its headers."),
        Key("rows", ListOf(Row(PROSE, blank=lambda where: "")), "Its rows, each a list of cells."),
    ), verify=rules.verify_table),
    Fields(model.UseStep, (
        Key("use", PATH, "A method to work as a sub-calculation: its name or its path.", required=True),
        Key("as", SYMBOL, "Its symbols become NAME.symbol. Without this, names are shared.", field="name"),
        Key("title", PROSE, "Its heading in the working."),
        Key("options", CHOSEN_OPTIONS, "Its options."),
        Key("with", _FORMULAS, "Its symbols, each with the formula of ours that gives it.", field="mapping"),
        Key("share", SYMBOLS, "Symbols that are the same in both."),
        Key("repeat", FORMULA, "How many times to work it."),
        Key("first", _FORMULAS, "What replaces entries of with in the first pass."),
        Key("show", SYMBOLS, "The columns of the table of passes."),
        *_CONDITIONS,
    )),
), rules.step_kind)

CHECK = Fields(model.Check, (
    Key("check", FORMULA, "A condition that must hold, as in V <= 3 m/s.", required=True),
    Key("id", WORD, "The name of its flag."),
    Key("level", _LEVEL, "How much it matters if it is not met. The default is fail."),
    Key("message", PROSE, "What to say if it is not met. It may quote a value as {symbol}."),
    Key("limit", FLAG, "It is a limit of the method's use. These decide between roots."),
    Key("required", FLAG, "Breaking it leaves no answer, so the run stops."),
    _DESCRIPTION, _REFERENCE, *_CONDITIONS,
), bare="check")

COMPARISON = Fields(model.Comparison, (
    Key("value", VALUE, "The independent value.", required=True),
    _TOLERANCE, _SOURCE,
    Key("level", _LEVEL, "How much a disagreement matters. The default is warn."),
), bare="value")

ASSUMPTION = Fields(model.Assumption, (
    Key("text", PROSE, "What is assumed.", required=True), _HOLD, _REFERENCE, _WHEN,
), bare="text")

REFERENCES = Either((
    Converted(ListOf(PROSE), lambda texts: {str(number): text for number, text in enumerate(texts, 1)}),
    Named(PROSE),
), lambda node: isinstance(node, Pairs))

REVISION = Fields(model.Revision, (
    Key("rev", PROSE, "Its letter or number, kept as typed.", required=True),
    Key("date", DATE, "Its date, best written as in 2026-12-01."),
    Key("by", PROSE, "Who prepared it."),
    Key("checked", PROSE, "Who checked it."),
    Key("approved", PROSE, "Who approved it."),
    Key("description", PROSE, "What changed."),
))

LOOKUP_TABLE = Fields(model.LookupTable, (
    Key("columns", Row(VALUE), "Its headers, each a name and a unit, as in 'T [°C]'.", required=True),
    Key("rows", ListOf(Row(VALUE)), "Its rows, each a list of numbers.", required=True),
    _DESCRIPTION, _REFERENCE,
), verify=rules.verify_lookup)

FLUID = Fields(model.Fluid, (
    Key("name", VALUE, "A pure fluid, such as water, steam or air."),
    Key("mixture", Named(VALUE, any_case=True), "Each component with its mole fraction."),
    Key("temperature", VALUE, "A temperature, or an input's name. The default is T."),
    Key("pressure", VALUE, "A pressure, or an input's name. The default is P1."),
), bare="name", verify=rules.verify_fluid)

CASES = Either((
    Named(Fields(model.Case, (
        _FIX, _SOLVE, _DESCRIPTION,
        Key("full", FLAG, "Work this case in full on the sheet."),
    ), rest=Key("changes", Named(VALUE, symbols=True), "Inputs with their new values.")), most=MAX_CASES),
    Fields(CaseTable, (
        Key("table", PATH, "The path of a CSV or XLSX table, with a case in each row.", required=True),
        Key("sheet", PATH, "The name of the worksheet that holds it."),
        Key("decimal", DECIMAL_MARK, "The table's decimal mark, where its numbers leave that in doubt."),
        _FIX, _SOLVE,
    ), bare="table"),
), rules.names_a_table)

SWEEP = Fields(model.Sweep, (
    Key("vary", SYMBOL, "The symbol to vary.", required=True),
    Key("from", FORMULA, "Its first value.", required=True, field="start"),
    Key("to", FORMULA, "Its last value.", required=True, field="stop"),
    Key("points", whole(2, 1000), "How many values to take. The default is 11."),
    Key("scale", choice("linear", "log", also={"logarithmic": "log"}), "How to space them."),
    Key("show", SYMBOLS, "The results to tabulate and draw."),
    Key("id", WORD, "The name by which a spec can hide it."),
    _FIX, _SOLVE, _WHEN,
))

_SHAPE = Fields(model.Shape, (
    Key("shape", choice(
        "outline", "solid", "line", "hidden", "centre", "arrow", "dimension", "label",
        also={"center": "centre"},
    ), "How the points are drawn.", required=True),
    Key("points", Row(Row(FORMULA, 2)), "Pairs of formulas: x to the right, y upwards.", required=True),
    Key("symbol", SYMBOL, "The value that a dimension or a label states."),
    Key("text", PROSE, "The words of a label."),
    Key("mirror", FLAG, "Draw it again, reflected in y = 0."),
    *_CONDITIONS,
))

_PANEL = Fields(model.Panel, (
    Key("title", PROSE, "The quantity that it shows.", required=True),
    Key("values", Row(FORMULA), "A formula for each station.", required=True),
    Key("limits", SYMBOLS, "Symbols to draw as level lines."),
    _IF_GIVEN, _UNLESS_GIVEN,
))

FIGURE = Fields(model.Figure, (
    Key("id", WORD, "The name by which a spec can hide it.", required=True),
    Key("caption", PROSE, "The words below it."),
    Key("shapes", ListOf(_SHAPE), "The parts of a sketch."),
    Key("stations", Row(PROSE), "The places along a profile."),
    Key("panels", ListOf(_PANEL), "The quantities along a profile."),
    Key("each", WORD, "A repeated sub-calculation, through every pass of which the profile runs."),
    _WHEN,
), verify=rules.verify_figure)

_DATASHEET_ROW = Fields(model.DatasheetRow, (
    Key("label", PROSE, "The words at its left. The default is the symbol's description."),
    Key("symbol", SYMBOL, "The value that it states."),
    Key("entry", WORD, "A key of the spec's datasheet, or tag, fluid, method or options."),
    _WHEN,
), bare="symbol")

DATASHEET_LAYOUT = Fields(model.DatasheetLayout, (
    Key("title", PROSE, "The datasheet's title.", required=True),
    Key("groups", ListOf(Fields(model.DatasheetGroup, (
        Key("heading", PROSE, "The group's heading.", required=True),
        Key("rows", ListOf(_DATASHEET_ROW), "Its rows."),
    ))), "Its groups of rows."),
))

OPTION = Fields(model.Option, (
    Key("choices", Either((
        Converted(ListOf(WORD, commas=True), lambda words: dict.fromkeys(words, "")),
        Named(PROSE, any_case=True),
    ), lambda node: isinstance(node, Pairs)), "A list, or each choice with what it means.", required=True),
    Key("default", WORD, "The choice that holds where the spec makes none."),
    _DESCRIPTION,
), bare="choices", verify=rules.verify_option)

EXAMPLE = Fields(model.Example, (
    Key("title", PROSE, "What the example is.", required=True),
    Key("evidence", choice("published", "computed"), "published or computed.", required=True),
    Key("source", PROSE, "Where its values come from.", required=True),
    Key("inputs", INPUTS, "What is given.", required=True),
    Key("expect", Named(VALUE, symbols=True), "Each result with its right value.", required=True),
    Key("options", CHOSEN_OPTIONS, "The method's options."),
    Key("find", SYMBOLS, "The results to solve for."),
    _TOLERANCE,
))
# fmt: on
