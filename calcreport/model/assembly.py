"""Putting a spec and its methods together as one Model."""

import contextlib
from collections.abc import Mapping, Set

from calcreport.errors import InputError, Problems, did_you_mean, listed, located
from calcreport.expression.tree import symbol_names
from calcreport.model.declarations import Declarations, gather_declarations
from calcreport.model.fluid_symbols import declare_properties, state_symbols
from calcreport.model.input_slips import formulas_as_inputs, symbols_read_as_units
from calcreport.model.nesting import Nester, defined_names
from calcreport.model.outline import Outline
from calcreport.model.references import merge_references
from calcreport.model.scopes import Scope, Uncounted
from calcreport.model.system import Caution, Model
from calcreport.model.variables import VariableResolver
from calcreport.spec.model import Assumption, Input, Spec, Text

_NONE: frozenset[str] = frozenset()
_MOST_LISTED = 12


def assemble(
    spec: Spec, added: Set[str] = _NONE, released: Set[str] = _NONE, counts: Mapping[str, int] | None = None
) -> Model:
    """Raises every fault that can be found without solving.

    A case changes what is known: `added` symbols will be given values later, and `released` ones are to be
    solved for. `counts` says how many passes each repeat makes.
    """
    problems = Problems(spec.problems)
    with problems.gathering():
        return _assemble(spec, added, released, counts or {}, problems)
    problems.raise_any()
    raise AssertionError("gathering stops only on a fault")


def _assemble(
    spec: Spec, added: Set[str], released: Set[str], counts: Mapping[str, int], problems: Problems
) -> Model:
    defined, wanted = defined_names(spec), {text.text for text in spec.find}
    basis = {
        name: entry for name, entry in spec.basis.items() if name not in {*defined, *wanted, *spec.inputs}
    }
    given = {*spec.inputs, *basis, *defined, *added} - released
    nester = Nester(spec, given, counts, problems)
    top = nester.open_spec()
    scopes = tuple(top.descendants())
    references = merge_references(scopes)
    outline = Outline(problems)
    outline.read(top)
    repeats = {name: (scope.formula(text), text.where) for name, (scope, text) in nester.repeats.items()}
    uncounted = {name: count for name, count in repeats.items() if name not in counts}
    counted_by = symbol_names(*(formula for formula, _ in repeats.values()))

    declared = gather_declarations(scopes)
    used = dict.fromkeys(name for entry in outline.equations for name in entry.symbols)
    used |= dict.fromkeys(name for rule in outline.rules for name in rule.symbols)
    used |= dict.fromkeys(counted_by)
    for name in basis.keys() - used.keys() - state_symbols(spec):
        del basis[name]
        if len(declared[name].stated) == 1:
            del declared[name]
    declared.update({name: Declarations(name) for name in used if name not in declared})
    inputs = _flat_inputs({**spec.inputs, **basis}, top, released, problems)
    supplied = {equation.subject for equation in outline.equations if equation.link}
    found = {_flat(top, text) for text in spec.find} - inputs.keys()
    defaulted = used.keys() - inputs.keys() - top.given - supplied - found - released

    declare_properties(top, declared, outline, inputs, defaulted)
    resolver = VariableResolver(spec, declared, outline.equations, outline.rules, problems)
    if not uncounted:
        _refuse_unknown_names(top, declared, used.keys() | inputs.keys(), problems)
    if formulas := list(formulas_as_inputs(inputs, declared, spec.conventions)):
        raise InputError(*problems.found, *formulas)
    resolver.resolve(inputs, defaulted)
    doubtful_units = symbols_read_as_units(resolver.givens, declared, spec.conventions)
    return Model(
        spec=spec,
        scopes=scopes,
        variables=resolver.variables,
        givens=resolver.givens,
        equations=tuple(outline.equations),
        remarks=tuple(outline.remarks),
        rules=tuple(outline.rules),
        assumptions=_assumptions(scopes),
        references=references,
        uncounted=uncounted,
        repeats={name: formula for name, (formula, _) in repeats.items()},
        dimensioned_powers=resolver.dimensioned_powers,
        cautions=(*resolver.cautions, *doubtful_units, *_yielded_names(top, declared)),
    )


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
            if top.flat(name) in flat:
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
        *(Text(name, stated.where) for name, stated in spec.symbols.items() if name not in columns),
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
