"""Making a loop's compiled function quicker, since a search calls it hundreds of times for every case.

What does not depend on the guesses is worked out once, outside it, and a repeated call is made only once.
No operation is reordered, so every bit of the result stays the same.
"""

import ast
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple


@lru_cache(maxsize=64)
def hoisted(arguments: tuple[str, ...], lines: tuple[str, ...]) -> tuple[Sequence[str], Sequence[str]]:
    """The assignments to run once, and the lines to run in their place for each value of the arguments.

    `lines` are assignments, each to a name of its own, and then a return.
    """
    hoister = _Hoister(arguments)
    return hoister.once, [hoister.line(line) for line in lines]


class LoopParts(NamedTuple):
    # Assignments to run once for each value of the argument, and the names to keep from them.
    kept: Sequence[str]
    columns: Sequence[str]
    # As `hoisted` gives them.
    once: Sequence[str]
    rest: Sequence[str]


@lru_cache(maxsize=64)
def tabulated(argument: str, changing: frozenset[str], lines: tuple[str, ...]) -> LoopParts:
    """As `hoisted`, but it also sets apart what rests on the argument and on none of the `changing` names."""
    hoister = _Tabulator(argument, changing)
    rest = [left for line in lines if (left := hoister.line(line))]
    read = _names_in(ast.parse("\n".join(rest)))
    columns = [name for line in hoister.kept if (name := line.partition(" = ")[0]) in read]
    return LoopParts(hoister.kept, [argument, *columns], hoister.once, rest)


def _names_in(node: ast.AST) -> set[str]:
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}


def _subtracted(node: ast.BinOp) -> ast.expr | None:
    """The b of a + -1.0*b, which is how sympy writes a - b."""
    match node:
        case ast.BinOp(_, ast.Add(), ast.BinOp(ast.UnaryOp(ast.USub(), ast.Constant(1.0)), ast.Mult(), term)):
            return term
    return None


class _Hoister:
    def __init__(self, arguments: Sequence[str]) -> None:
        self.varying = set(arguments)
        self.once: list[str] = []
        # The source of each call that has been made, and the name that holds its result.
        self._made: dict[str, str] = {}

    def line(self, line: str) -> str:
        (statement,) = ast.parse(line).body
        assert isinstance(statement, ast.Assign | ast.Return) and statement.value
        statement.value = self.rewritten(statement.value)
        if isinstance(statement, ast.Assign):
            self.varying.add(ast.unparse(statement.targets[0]))
        return ast.unparse(statement)

    def rewritten(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Name | ast.Constant):
            return node
        if not any(isinstance(each, ast.Name) and each.id in self.varying for each in ast.walk(node)):
            name = f"once{len(self.once)}"
            self.once.append(f"{name} = {ast.unparse(node)}")
            return ast.Name(name)
        # A branch may not be taken, and what is in it may then have no value.
        if isinstance(node, ast.IfExp):
            return ast.IfExp(self.rewritten(node.test), node.body, node.orelse)
        if isinstance(node, ast.BinOp) and (negated := _subtracted(node)):
            return ast.BinOp(self.rewritten(node.left), ast.Sub(), self.rewritten(negated))
        if isinstance(node, ast.BinOp):
            return ast.BinOp(self.rewritten(node.left), node.op, self.rewritten(node.right))
        if isinstance(node, ast.Tuple):
            return ast.Tuple([self.rewritten(each) for each in node.elts])
        return self._call(node) if isinstance(node, ast.Call) else node

    def _call(self, call: ast.Call) -> ast.expr:
        source = ast.unparse(call)
        if source in self._made:
            return ast.Name(self._made[source])
        made = ast.Call(call.func, [self.rewritten(each) for each in call.args], call.keywords)
        name = self._made[source] = f"made{len(self._made)}"
        return ast.NamedExpr(ast.Name(name), made)


class _Tabulator(_Hoister):
    def __init__(self, argument: str, changing: frozenset[str]) -> None:
        super().__init__([argument])
        self.changing = set(changing)
        self.kept: list[str] = []

    def line(self, line: str) -> str:
        """Empty for an assignment that is kept whole."""
        name, is_assignment, _ = line.partition(" = ")
        if is_assignment and self.changing.isdisjoint(_names_in(ast.parse(line))):
            self.kept.append(line)
            self.varying.add(name)
            return ""
        self.changing.add(name)
        return super().line(line)

    def rewritten(self, node: ast.expr) -> ast.expr:
        names = _names_in(node)
        if isinstance(node, ast.Name) or names & self.changing or not names & self.varying:
            return super().rewritten(node)
        name = f"kept{len(self.kept)}"
        self.kept.append(f"{name} = {ast.unparse(node)}")
        return ast.Name(name)
