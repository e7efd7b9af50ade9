"""A scope is one use of one file: the spec, its method, a sub-calculation, a group, a branch or a row. It
gives that file's names their flat names in the calc as a whole."""

from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import TypeVar, cast

from calcreport.errors import Location, did_you_mean, listed, located, refusal
from calcreport.expression import parse_condition, parse_expression, parse_relation
from calcreport.expression.findings import findings_on
from calcreport.expression.functions import entry_of
from calcreport.expression.parser import Context
from calcreport.expression.tree import Call, Node, Relation, Symbol, map_children
from calcreport.model.aggregates import over_rows
from calcreport.model.rows import Choice, Row, Rows
from calcreport.registry.library import Method
from calcreport.spec.model import CalcFile, Text, When

# Under `if_given` and `unless_given`, this stands for the spec's named fluid.
FLUID = "fluid"
_Tree = TypeVar("_Tree", bound=Node | Relation)


class Uncounted(Exception):
    """A formula reads a repeat whose count is not yet known."""


def every_name(roots: Sequence[Node]) -> list[str]:
    """With those in an argument that its function does not use, which `symbol_names` leaves out."""
    names: dict[str, None] = {}

    def note(node: Node) -> Node:
        if isinstance(node, Symbol):
            names[node.name] = None
        return map_children(node, note)

    for root in roots:
        note(root)
    return list(names)


@dataclass(eq=False)
class Scope:
    file: CalcFile
    context: Context
    # None for the spec.
    method: Method | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    # The options that nobody chose.
    defaulted: Set[str] = frozenset()
    caller: "Scope | None" = None
    # "stage2." and "Stage 2". Both are empty at the top.
    prefix: str = ""
    title: str = ""
    # `shares_names` makes every name the caller's. `aliases` maps single names to the caller's.
    shares_names: bool = False
    aliases: Mapping[str, str] = field(default_factory=dict)
    # Names that an equation of the caller's supplies.
    supplied: Set[str] = frozenset()
    # The flat names that the spec gives or defines.
    given: Set[str] = frozenset()
    # The method's names that the spec uses for symbols of its own.
    yielded: Set[str] = frozenset()
    children: dict[str, "Scope"] = field(default_factory=dict)
    repeats: dict[str, "list[Scope] | None"] = field(default_factory=dict)
    # The scopes that each `use` or `group` step opened, by its place among the steps.
    opened: dict[int, list["Scope"]] = field(default_factory=dict)
    # Reference keys that had to change, since another file uses them for something else.
    reference_keys: dict[str, str] = field(default_factory=dict)
    tables: dict[str, Rows] = field(default_factory=dict)
    # Only the spec has these.
    choices: dict[str, Choice] = field(default_factory=dict)
    # Whether it is a branch of an `if`, or a row of an `each`; and the row that it is or stands in.
    is_block: bool = False
    row: Row | None = None
    # For a branch, the place of its condition, and whether that must hold.
    guard: tuple[Location, bool] | None = None
    # It is in a branch that is not taken, or not yet known to be.
    idle: bool = False
    # The named fluid reaches it at constant enthalpy, so that its pressure alone sets the fluid's state.
    throttled: bool = False

    @property
    def is_spec(self) -> bool:
        return self.method is None

    @property
    def holder(self) -> "Scope":
        """The nearest scope that is no block: itself, or the one in whose file the block stands."""
        return self.caller.holder if self.is_block and self.caller else self

    def descendants(self) -> Iterator["Scope"]:
        """This scope, then all that it opens."""
        yield self
        for scopes in self.opened.values():
            for scope in scopes:
                yield from scope.descendants()

    def guards(self) -> list[tuple[object, bool]]:
        """Each `if` block that it stands within, outermost first, and whether its condition must hold."""
        outer = self.caller.guards() if self.caller else []
        return [*outer, ((self.prefix, self.guard[0]), self.guard[1])] if self.guard else outer

    def rows_named(self, head: str, name: str) -> Rows | None:
        """The table that a dotted name starts with. A symbol or sub-calculation of that name wins."""
        is_own = (
            head in self.children
            or head in self.repeats
            or (self.prefix + name in self.given and "." not in name[len(head) + 1 :])
        )
        return None if is_own else self.tables.get(head)

    def options_in_force(self) -> dict[str, str]:
        """Its own options, over those of every method that it is used within."""
        return (self.caller.options_in_force() if self.caller else {}) | dict(self.options)

    def flat(self, name: str) -> str:
        if self.row and (own := self.row.flat(name)):
            return own
        head, _, rest = name.partition(".")
        if rest and head in self.children:
            return self.children[head].flat(rest)
        if rest and head in self.repeats:
            end, _, inner = rest.partition(".")
            if end not in ("first", "last") or not inner:
                mend = f"Write {head}1.{rest}, {head}.first.{rest}, {head}.last.{rest} or max({name})."
                raise refusal(f"{name} has one value for each pass.", mend)
            return self.passes(head)[0 if end == "first" else -1].flat(inner)
        if rest and (rows := self.rows_named(head, name)):
            return rows.one_cell(rest)
        if self.caller and rest and head in self.aliases:
            return self.caller.flat(f"{self.aliases[head]}.{rest}")
        if self.caller and (self.shares_names or name in self.aliases):
            return self.caller.flat(self.aliases.get(name, name))
        return f"method.{name}" if name in self.yielded else self.prefix + name

    def passes(self, repeat: str) -> list["Scope"]:
        scopes = self.repeats[repeat]
        if scopes is None:
            raise Uncounted
        return scopes

    @property
    def names_a_fluid(self) -> bool:
        return self.caller.names_a_fluid if self.caller else FLUID in self.given

    def is_given(self, name: str) -> bool:
        if name == FLUID and self.names_a_fluid:
            return True
        if name in self.tables and self.tables[name].declared:
            return True
        if name in self.supplied or (self.row and self.row.walk.rows.has(name)):
            return True
        if self.caller and (self.shares_names or name in self.aliases):
            return self.caller.is_given(self.aliases.get(name, name))
        return self.flat(name) in self.given

    def applies(self, entry: object) -> bool:
        """Whether an entry's `when`, `if_given` and `unless_given` let it in."""
        when: When = getattr(entry, "when", {})
        needed, barred = getattr(entry, "if_given", ()), getattr(entry, "unless_given", ())
        return not (when or needed or barred) or (
            all(self._chose(option, choices, entry) for option, choices in when.items())
            and all(self.is_given(name.text) for name in needed)
            and not any(self.is_given(name.text) for name in barred)
        )

    def _chose(self, option: str, choices: tuple[str, ...], entry: object) -> bool:
        options = self.method.file.options if self.method else {}
        if option not in options:
            mend = did_you_mean(option, options) or "Correct it, or list it under options."
            cause = f"`when` names {option}, which is not among this file's options."
            raise refusal(cause, mend, self._place_of(entry))
        if wrong := [choice for choice in choices if choice not in options[option].choices]:
            mend = f"It can be {listed(options[option].choices, 'or')}."
            cause = f"`when` names {option}: {wrong[0]}, which is not a choice of {option}."
            raise refusal(cause, mend, self._place_of(entry))
        return self.options[option] in choices

    def _place_of(self, entry: object) -> Location:
        """Where an entry stands, or else the file's start: not every kind of entry keeps its place."""
        texts = (value for value in vars(entry).values() if isinstance(value, Text))
        return next((text.where for text in texts), getattr(entry, "where", self.file.where))

    def relation(self, text: Text) -> Relation:
        with located(text.where):
            relation = parse_relation(text.text, self.context)
            sides = relation.left, relation.right
            return self._shared(relation, sides, lambda: Relation(*map(self.flattened, sides)))

    def condition(self, text: Text) -> Node:
        with located(text.where):
            condition = parse_condition(text.text, self.context)
            return self._shared(condition, (condition,), lambda: self.flattened(condition))

    def _shared(self, parsed: _Tree, roots: Sequence[Node], flatten: Callable[[], _Tree]) -> _Tree:
        """A method's formula under its flat names: the same object wherever those are the same."""
        # Tables and repeats change a formula's form, and not only its names.
        if self.is_spec or self.tables or self.repeats or self.row:
            return flatten()
        findings = findings_on(parsed)
        if "names" not in findings:
            findings["names"] = every_name(roots)
        key = tuple(map(self.flat, findings["names"]))
        if key not in findings:
            findings[key] = flatten()
        return cast(_Tree, findings[key])

    def formula(self, text: Text, bound: Mapping[str, Node] | None = None) -> Node:
        with located(text.where):
            return self.flattened(parse_expression(text.text, self.context), bound)

    def flattened(self, node: Node, bound: Mapping[str, Node] | None = None) -> Node:
        if isinstance(node, Symbol):
            return bound[node.name] if bound and node.name in bound else Symbol(self.flat(node.name))
        if isinstance(node, Call) and entry_of(node).aggregate:
            if self.tables and (aggregate := over_rows(node, self, bound or {})):
                return aggregate
            spread = (each for argument in node.arguments for each in self._over_passes(argument, bound))
            return Call(node.function, tuple(spread))
        return map_children(node, lambda child: self.flattened(child, bound))

    def _over_passes(self, argument: Node, bound: Mapping[str, Node] | None) -> list[Node]:
        if isinstance(argument, Symbol):
            head, _, rest = argument.name.partition(".")
            if head in self.repeats and rest and not rest.startswith(("first.", "last.")):
                return [Symbol(scope.flat(rest)) for scope in self.passes(head)]
        return [self.flattened(argument, bound)]

    def reference(self, text: str) -> str:
        """`key` or `key, clause` under its flat key; free text as it is."""
        key, comma, clause = text.partition(",")
        return self.holder.reference_keys.get(key, key) + comma + clause
