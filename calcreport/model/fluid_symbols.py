"""Which of a calc's symbols plainly mean a property of its named fluid.

A symbol must have the property's spelling and be able to have its dimension. Then its description decides.
Where it has none, its formulas decide, and `declare_properties` describes it.
"""

import contextlib
import copy
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set

from calcreport.errors import CalcError, Problems
from calcreport.expression.dimensions import DimensionSolver
from calcreport.expression.functions import entry_of
from calcreport.expression.tree import (
    Call,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Symbol,
    symbol_names,
    ungrouped,
    walk,
)
from calcreport.fluids import DENSITY, PRESSURE_SYMBOL, PROPERTY_OF, TEMPERATURE_SYMBOL
from calcreport.model.declarations import Declarations, gather_declarations
from calcreport.model.evidence import settle_dimensions
from calcreport.model.outline import Outline
from calcreport.model.scopes import Scope
from calcreport.model.system import Equation, Given, Model, Rule
from calcreport.model.variables import VariableResolver
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Declaration, Input, Spec, Text
from calcreport.units import DIMENSIONLESS, TEMPERATURE, read_unit
from calcreport.units.model import Expectation

_GAS_CONSTANTS = ("J/(mol*K)", "J/(kg*K)")


def state_symbols(spec: Spec) -> set[str]:
    """The names of the inputs that may set the fluid's temperature and pressure."""
    if spec.fluid is None:
        return set()
    temperature, pressure = spec.fluid.temperature, spec.fluid.pressure
    return {
        temperature.text if temperature else TEMPERATURE_SYMBOL,
        pressure.text if pressure else PRESSURE_SYMBOL,
        *([spec.fluid.quality.text] if spec.fluid.quality else []),
    }


def property_symbols(model: Model) -> list[str]:
    """The symbols that the fluid may supply, in order of preference."""
    spec = model.spec
    fitting = [
        name
        for name, meant in PROPERTY_OF.items()
        if spec.fluid and name in model.variables and model.variables[name].dimension == meant.dimension
    ]
    if spec.conventions.release < RELEASE_1_1:
        return [name for name in fitting if name == PROPERTY_OF[name].symbol]
    declared = gather_declarations(model.scopes) if fitting else {}
    in_own_steps = {name for entry in model.statements if _is_own(entry) for name in entry.symbols}

    def means_it(name: str) -> bool:
        meant, description = PROPERTY_OF[name], model.variables[name].description
        if name in declared and _library_means_it(declared[name]):
            # Describing a library method's symbol in other words does not change what the method does.
            return name not in in_own_steps or meant.is_named_in(description)
        return _describes_it(name, description, spec) and not _is_typed(name, model.givens.keys())

    return [name for name in fitting if means_it(name)]


def is_authors_own(model: Model, declared: Declarations) -> bool:
    """Whether the author's own steps use a library method's property symbol for something else."""
    name = declared.name
    if name not in PROPERTY_OF or not _library_means_it(declared):
        return False
    in_own_steps = any(_is_own(entry) and name in entry.symbols for entry in model.statements)
    return in_own_steps and not PROPERTY_OF[name].is_named_in(model.variables[name].description)


def undescribed(model: Model, names: Iterable[str]) -> list[str]:
    """Those of the names that `declare_properties` described, since no file does."""
    described = [name for name in names if model.variables[name].description]
    declared = gather_declarations(model.scopes) if described else {}
    return [name for name in described if name not in declared or not declared[name].first("description")]


def declare_properties(
    top: Scope,
    declared: Mapping[str, Declarations],
    outline: Outline,
    inputs: Mapping[str, Input],
    defaulted: Set[str],
    readers: Mapping[str, Callable[[Expectation], Given]],
) -> None:
    """Gives each property in the author's own formulas its unit and description, where these are unstated."""
    spec = top.file
    assert isinstance(spec, Spec)
    if spec.fluid is None or spec.conventions.release < RELEASE_1_1:
        return
    statements: list[Equation | Rule] = [*outline.equations, *outline.rules]
    own = [entry for entry in statements if _is_own(entry)]
    used = {name for entry in own for name in entry.symbols}
    defined = {entry.subject for entry in own if isinstance(entry, Equation)}
    described, bare = [], []
    for name in PROPERTY_OF:
        if name in used and not _is_typed(name, inputs.keys()) and not _library_means_it(declared[name]):
            description = declared[name].first("description")
            if description and _describes_it(name, description, spec):
                described.append(name)
            elif not description and name not in defined:
                bare.append(name)
    if not described and not bare:
        return

    trial = VariableResolver(spec, declared, outline.equations, outline.rules, Problems())
    known = {}
    with contextlib.suppress(CalcError):
        known = {name: unit.dimension for name, each in declared.items() for unit, _ in each.units()}
        trial.resolve(inputs, defaulted, readers)
    known |= {name: given.quantity.unit.dimension for name, given in trial.givens.items()}
    dimensions = settle_dimensions(known, statements)
    described = [name for name in described if name not in trial.givens]
    described = [name for name in described if dimensions.declare(name, PROPERTY_OF[name].dimension)]
    bare = [name for name in bare if name not in trial.givens]

    where = spec.fluid.where
    for name in (*described, *_shown_by_formulas(bare, dimensions, own, state_symbols(spec))):
        meant = PROPERTY_OF[name]
        description = meant.name.capitalize() + (" of the gas" if meant.form else "")
        stated = Declaration(where, description)
        if not declared[name].first("unit"):
            stated = Declaration(where, description, Text(meant.unit, where), Text(meant.us_unit, where))
        declared[name].stated.append((stated, top))


def _is_own(entry: Equation | Rule) -> bool:
    method = (entry.section.scope if isinstance(entry, Equation) else entry.scope).method
    return entry.from_spec or not (method and method.in_library)


def _is_typed(name: str, given: Set[str]) -> bool:
    """Whether the spec gives this property, under any of its spellings."""
    return not given.isdisjoint(PROPERTY_OF[name].spellings)


def _library_means_it(declared: Declarations) -> bool:
    return any(
        scope.method and scope.method.in_library and PROPERTY_OF[declared.name].is_named_in(each.description)
        for each, scope in declared.stated
    )


def _describes_it(name: str, description: str, spec: Spec) -> bool:
    assert spec.fluid
    words = [spec.fluid.name.text if spec.fluid.name else "", name, *state_symbols(spec)]
    return PROPERTY_OF[name].is_described_by(description, words)


def _shown_by_formulas(
    names: list[str], settled: DimensionSolver, statements: Sequence[Equation | Rule], state: Set[str]
) -> list[str]:
    """The names that their formulas show to be fluid properties.

    All are supposed to be at first. Those that no formula supports are dropped, until no more drop out.
    """
    while True:
        supposed = copy.deepcopy(settled)
        # Plain numbers come last, since a forgotten coefficient may have any dimension.
        in_order = sorted(names, key=lambda name: PROPERTY_OF[name].dimension == DIMENSIONLESS)
        fitting = [name for name in in_order if supposed.declare(name, PROPERTY_OF[name].dimension)]
        shown = []
        for name in fitting:
            holding = [entry for entry in statements if name in entry.symbols]
            if PROPERTY_OF[name].form:
                borne_out = any(_has_its_form(name, entry, supposed, state) for entry in holding)
            else:
                borne_out = settled.of(name) is not None or any(
                    _gives_usual_quantities(entry, fitting, settled, supposed) for entry in holding
                )
            if borne_out:
                shown.append(name)
        if len(shown) == len(names):
            return shown
        names = shown


def _gives_usual_quantities(
    entry: Equation | Rule, properties: Sequence[str], settled: DimensionSolver, supposed: DimensionSolver
) -> bool:
    """Whether each symbol that takes its dimension from these properties is usual in a fluid's formulas."""
    held = [PROPERTY_OF[name] for name in entry.symbols if name in properties]
    usual = {read_unit(unit).dimension for meant in held for unit in meant.gives}
    following = [name for name in entry.symbols if name not in properties and settled.of(name) is None]
    return all(supposed.assumed(name) in usual for name in following)


def _has_its_form(name: str, entry: Equation | Rule, dimensions: DimensionSolver, state: Set[str]) -> bool:
    sides = (entry.relation.left, entry.relation.right) if isinstance(entry, Equation) else (entry.condition,)
    if PROPERTY_OF[name].form == "gas law":
        return any(_is_gas_term(name, node, dimensions) for node in walk(*sides))
    for node in walk(*sides):
        match node:
            # The exponent of an isentropic change, such as (x - 1)/x or 1/(x - 1).
            case Power(_, exponent) if _is_quotient(exponent) and _takes_one_from(name, exponent):
                return True
            # The speed of sound.
            case Call(_, (square,)) if entry_of(node).is_square_root:
                above, below = _factors(square, "*"), _factors(square, "/")
                by_density = [dimensions.of(each) for each in below] == [DENSITY.dimension]
                by_pressure = by_density and len(above) == 2 and name in above and bool(state & {*above})
                if by_pressure or (name in above and _is_gas_term(name, square, dimensions)):
                    return True
    return False


def _is_quotient(node: Node) -> bool:
    return any(isinstance(each, Product) and "/" in each.operators for each in walk(node))


def _takes_one_from(name: str, node: Node) -> bool:
    orders = (Symbol(name), Number("1")), (Number("1"), Symbol(name))
    return any(each == Sum(order, ("-",)) for each in walk(node) for order in orders)


def _is_gas_term(name: str, node: Node, dimensions: DimensionSolver) -> bool:
    """Whether a product multiplies the symbol by a gas constant and a temperature."""
    if not isinstance(ungrouped(node), Product) or name not in symbol_names(node):
        return False
    constants = {read_unit(unit).dimension for unit in _GAS_CONSTANTS}
    for operator in "*/":
        together = list(_operands(node, operator))
        found = {dimensions.of(each.name) for each in together if isinstance(each, Symbol)}
        found |= {each.unit.dimension for each in together if isinstance(each, Number)}
        if Symbol(name) in together and TEMPERATURE in found and found & constants:
            return True
    return False


def _factors(node: Node, operator: str) -> list[str]:
    return [each.name for each in _operands(node, operator) if isinstance(each, Symbol)]


def _operands(node: Node, operator: str) -> Iterator[Node]:
    """The factors of a product's numerator, where `operator` is *, or of its denominator, where it is /."""
    node = ungrouped(node)
    if isinstance(node, Product):
        for sign, operand in zip(("*", *node.operators), node.operands, strict=True):
            yield from _operands(operand, "*" if sign == operator else "/")
    elif operator == "*":
        yield node
