"""Making a loop's compiled function quicker, since a search calls it hundreds of times for every case.

What does not depend on the guesses is worked out once, outside it, and a repeated call is made only once.
No operation is reordered, so every bit of the result stays the same.
"""

import ast
from collections.abc import Sequence
from functools import lru_cache


@lru_cache(maxsize=64)
def hoisted(arguments: tuple[str, ...], lines: tuple[str, ...]) -> tuple[Sequence[str], Sequence[str]]:
    """The assignments to run once, and the lines to run in their place for each value of the arguments.

    `lines` are assignments, each to a name of its own, and then a return.
    """
    hoister = _Hoister(arguments)
    body = []
    for line in lines:
        (statement,) = ast.parse(line).body
        assert isinstance(statement, ast.Assign | ast.Return) and statement.value
        statement.value = hoister.rewritten(statement.value)
        body.append(ast.unparse(statement))
        if isinstance(statement, ast.Assign):
            hoister.varying.add(ast.unparse(statement.targets[0]))
    return hoister.once, body


class _Hoister:
    def __init__(self, arguments: Sequence[str]) -> None:
        self.varying = set(arguments)
        self.once: list[str] = []
        # The source of each call that has been made, and the name that holds its result.
        self._made: dict[str, str] = {}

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
