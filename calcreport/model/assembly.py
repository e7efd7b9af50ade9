"""Putting a spec and its methods together as one Model."""

import contextlib
from collections.abc import Iterable, Mapping, Set

from calcreport.errors import InputError, Problems, did_you_mean, listed, located
from calcreport.expression.functions import entry_of
from calcreport.expression.tree import Aggregate, symbol_names
from calcreport.model.blocks import defined_names
from calcreport.model.cells import Cells
from calcreport.model.choices import refuse_bare_rows
from calcreport.model.declarations import Declarations, gather_declarations, names_in_rows
from calcreport.model.fluid_symbols import declare_properties, state_symbols
from calcreport.model.input_slips import formulas_as_inputs, symbols_read_as_units
from calcreport.model.method_slips import unknown_names
from calcreport.model.nesting import Nester
from calcreport.model.outline import Outline
from calcreport.model.pipe_slips import doubtful_pipes
from calcreport.model.references import merge_references
from calcreport.model.scopes import FLUID, Scope, Uncounted
from calcreport.model.step_reader import StepReader
from calcreport.model.system import Caution, Equation, Fork, Model, Rule
from calcreport.model.variables import VariableResolver
from calcreport.model.word_symbols import Words
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Assumption, Declaration, Input, Spec, Text

_NONE: frozenset[str] = frozenset()
_MOST_LISTED = 12


def assemble(
    spec: Spec,
    added: Set[str] = _NONE,
    released: Set[str] = _NONE,
    counts: Mapping[str, int] | None = None,
    verdicts: Mapping[object, bool] | None = None,
    rows: Mapping[str, int] | None = None,
) -> Model:
    """The Model of a spec. Raises every fault that can be found without solving.

    A case changes what is known: `added` symbols will be given values later, and `released` ones are to be
    solved for. `counts` says how many passes each repeat makes, `verdicts` whether each `if` block's
    condition holds, and `rows` which row a choice has in place of its own.

    new_numbers.py must know of anything that is decided here from the size of an input.
    """
    problems = Problems(spec.problems)
    with problems.gathering():
        return _assemble(spec, added, released, counts or {}, verdicts or {}, rows or {}, problems)
    problems.raise_any()
    raise AssertionError("gathering stops only on a fault")


def _assemble(
    spec: Spec,
    added: Set[str],
    released: Set[str],
    counts: Mapping[str, int],
    verdicts: Mapping[object, bool],
    rows: Mapping[str, int],
    problems: Problems,
) -> Model:
    defined, wanted = defined_names(spec), {text.text for text in spec.find}
    basis = {
        name: entry for name, entry in spec.basis.items() if name not in {*defined, *wanted, *spec.inputs}
    }
    given = {*spec.inputs, *basis, *defined, *added} - released
    given |= {FLUID} if spec.fluid and spec.conventions.release >= RELEASE_1_1 else set()
    nester = Nester(spec, given, counts, problems, verdicts, rows)
    top = nester.open_spec()
    every_scope = sorted(top.descendants(), key=lambda scope: scope.idle)
    scopes = tuple(scope for scope in every_scope if not scope.idle)
    references = merge_references([scope for scope in every_scope if not (scope.row and scope.row.index)])
    cells = Cells(top, {*spec.inputs, *basis, *released}, added)
    outline = Outline(cells)
    StepReader(outline, problems).read(top)
    repeats = {name: (scope.formula(text), text.where) for name, (scope, text) in nester.repeats.items()}
    uncounted = {name: count for name, count in repeats.items() if name not in counts}
    counted_by = symbol_names(*(formula for formula, _ in repeats.values()))

    checked = [each.rule if isinstance(each, Fork) else each for each in (*outline.forks, *outline.idle)]
    equations = [*outline.equations, *(each for each in checked if isinstance(each, Equation))]
    rules = [*outline.rules, *(each for each in checked if isinstance(each, Rule))]
    declared = gather_declarations(every_scope)
    cells.declare_units(declared)
    _declare_counts(outline.equations, declared)
    used = dict.fromkeys(name for entry in equations for name in entry.symbols)
    used |= dict.fromkeys(name for rule in rules for name in rule.symbols)
    used |= dict.fromkeys(counted_by)
    chosen = {name for name, choice in top.choices.items() if choice.columns}
    for name in basis.keys() - used.keys() - state_symbols(spec) - chosen:
        top.choices.pop(name, None)
        del basis[name]
        if len(declared[name].stated) == 1:
            del declared[name]
    declared.update({name: Declarations(name) for name in used if name not in declared})
    inputs = _flat_inputs({**spec.inputs, **basis}, top, released, problems)
    supplied = {equation.subject for equation in outline.equations if equation.link}
    found = {_flat(top, text) for text in spec.find}
    in_cells = cells.idle | cells.used
    defaulted = used.keys() - inputs.keys() - top.given - supplied - found - released - in_cells.keys()
    refuse_bare_rows(top, inputs, used.keys() - inputs.keys())
    words = Words(spec, top, inputs, outline.compared, outline.naming, in_cells, declared, defaulted, added)
    words.add_results(equations, outline.quoting)
    cells.words |= words.names

    numbers = {name: entry for name, entry in inputs.items() if name not in words.names}
    readers = words.readers() | cells.readers()
    declare_properties(top, declared, outline, numbers, defaulted, readers)
    resolver = VariableResolver(spec, declared, equations, rules, problems, words.names)
    if not uncounted:
        _refuse_unknown_names(top, declared, used.keys() | inputs.keys(), problems)
    words.check((*equations, *rules), outline.quoting, problems)
    if formulas := list(formulas_as_inputs(numbers, declared, spec.conventions)):
        raise InputError(*problems.found, *formulas)
    resolver.resolve(numbers, defaulted, readers)
    doubtful_units = symbols_read_as_units(resolver.givens, declared, spec.conventions)
    pipes = doubtful_pipes(spec, resolver.givens, declared)
    return Model(
        spec=spec,
        scopes=scopes,
        variables=resolver.variables,
        givens={name: given for name, given in resolver.givens.items() if name not in cells.stand_ins},
        equations=tuple(outline.equations),
        remarks=tuple(outline.remarks),
        rules=tuple(outline.rules),
        assumptions=_assumptions(scopes),
        references=references,
        uncounted=uncounted,
        repeats={name: formula for name, (formula, _) in repeats.items()},
        dimensioned_powers=resolver.dimensioned_powers,
        cautions=(
            *resolver.cautions,
            *doubtful_units,
            *pipes,
            *_yielded_names(top, declared),
            *unknown_names(scopes),
        ),
        compared=outline.compared,
        naming=outline.naming,
        forks=tuple(outline.forks),
        idle=tuple(outline.idle),
        cells=in_cells,
        expected=resolver.expected,
    )


def _declare_counts(equations: Iterable[Equation], declared: Mapping[str, Declarations]) -> None:
    """A count of rows is shown as a whole number."""
    for each in equations:
        right = each.relation.right
        if (
            isinstance(right, Aggregate)
            and entry_of(right).is_count
            and each.subject
            and each.subject in declared
        ):
            declared[each.subject].stated.append((Declaration(each.where, integer=True), each.section.scope))


def _flat(top: Scope, text: Text) -> str:
    with located(text.where), contextlib.suppress(Uncounted):
        return top.flat(text.text)
    return text.text


def _flat_inputs(
    inputs: Mapping[str, Input], top: Scope, released: Set[str], problems: Problems
) -> dict[str, Input]:
    flat = {}
    for name, entry in inputs.items():
        if name in ("pi", "π"):
            problems.add(
                "pi is the constant 3.14159…, and cannot be given.", "Choose another name.", entry.where
            )
        if name.casefold() == "fluid" and entry.value and entry.value.text.replace(" ", "").isalpha():
            mend = f"Take it out of inputs, and write `fluid: {entry.value.text}` at the start of a line."
            problems.add("A fluid is named beside inputs, not among them.", mend, entry.where)
            continue
        with located(entry.where), contextlib.suppress(Uncounted):
            if entry.table and name in released:
                problems.add(
                    f"{name} is a row of a table, and cannot be solved for.", "Use `select`.", entry.where
                )
            elif top.flat(name) in flat:
                problems.add(f"{name} is another name for an input above.", "Give it once.", entry.where)
            elif top.flat(name) not in released:
                flat[top.flat(name)] = entry
    return flat


def _refuse_unknown_names(
    top: Scope, declared: Mapping[str, Declarations], known: Set[str], problems: Problems
) -> None:
    spec = top.file
    assert isinstance(spec, Spec)
    if problems.found:
        # An entry that could not be read may be the one that held the name.
        return
    columns = {f"{name}.{column}" for name, table in top.context.tables.items() for column in table.columns}
    named = [
        *spec.find,
        *(Text(name, comparison.where) for name, comparison in spec.compare.items()),
        *(
            Text(name, stated.where)
            for name, stated in spec.symbols.items()
            if name not in columns and names_in_rows(name, top) is None
        ),
    ]
    for text in named:
        name = _flat(top, text)
        declared_by_method = name in declared and any(not scope.is_spec for _, scope in declared[name].stated)
        if name not in known and not declared_by_method:
            few = sorted(known) if len(known) <= _MOST_LISTED else ()
            mend = did_you_mean(text.text, known) or (
                f"Its symbols are {listed(few)}."
                if few
                else "Correct the name, or add a step that works it out."
            )
            problems.add(f"This calc has no symbol {text.text}.", mend, text.where)


def _assumptions(scopes: tuple[Scope, ...]) -> tuple[tuple[Assumption, Scope], ...]:
    once = {
        (assumption.text, assumption.hold): (assumption, scope)
        for scope in (*scopes[1:], scopes[0])
        for assumption in scope.file.assumptions
        if scope.applies(assumption)
    }
    return tuple(once.values())


def _yielded_names(top: Scope, declared: Mapping[str, Declarations]) -> list[Caution]:
    method = top.children.get("method")
    names = sorted(method.yielded if method else ())
    public = [name for name in names if (own := declared.get(f"method.{name}")) and not own.first("private")]
    if not public:
        return []
    theirs = listed(f"method.{name}" for name in public)
    return [Caution("own_symbol", "note", f"This spec has its own {listed(public)}, apart from {theirs}.")]
