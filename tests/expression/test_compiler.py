import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import calcreport
from calcreport.expression import compiler, parse_expression, symbolic
from calcreport.expression.compiler import Compiler
from calcreport.expression.parser import Context
from calcreport.expression.tree import Number, Table

SLOPE_OF_ABS = """
import sys
from calcreport.expression import parse_expression
from calcreport.expression.compiler import Compiler
formula = parse_expression("abs(x)")
print(Compiler([formula]).gradients([formula])[0]["x"]({"x": -3.0}), "sympy" in sys.modules)
"""


def test_source_is_reused_without_sympy_until_an_entry_changes(tmp_path):
    package = Path(calcreport.__file__).parent
    for name in ("expression", "units"):
        shutil.copytree(package / name, tmp_path / "calcreport" / name)
    for path in package.glob("*.py"):
        shutil.copy(path, tmp_path / "calcreport")

    def slope():
        command, environment = (
            [sys.executable, "-c", SLOPE_OF_ABS],
            os.environ | {"PYTHONPATH": str(tmp_path)},
        )
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=True)
        number, used_sympy = done.stdout.split()
        return float(number), used_sympy == b"True"

    assert slope()[0] == -1
    assert slope() == (-1, False)
    entries = tmp_path / "calcreport" / "expression" / "functions" / "choices.py"
    entries.write_text(entries.read_text("utf-8").replace("sympy.Abs(x)", "5 * sympy.Abs(x)"), "utf-8")
    assert slope() == (-5, True)


@pytest.mark.parametrize(
    ("text", "x", "slope"),
    [
        ("x^2", 0, 0), ("x^3", -2, 12), ("2^x", 3, 5.545177444), ("x^x", 2, 6.772588722), ("1/x", -2, -0.25),
        ("abs(x)", -2, -1), ("root(x, 3)", -8, 1 / 12), ("max(x, 2*x)", -1, 1), ("max(x, 2*x)", 1, 2),
        ("if(x > 0, sqrt(x), 3*x)", -1, 3), ("if(x > 0, sqrt(x), 3*x)", 4, 0.25), ("x*ceil(x)", 2.5, 3),
        ("sqrt(" * 30 + "x" + ")" * 30 + " + 3*x", 1, 3),
    ],
)  # fmt: skip
def test_a_derivative_worked_by_hand(text, x, slope):
    formula = parse_expression(text)
    [gradient] = Compiler([formula]).gradients([formula])
    assert gradient["x"]({"x": float(x)}) == pytest.approx(slope)


def nested(depth):
    """A formula of this depth, whose value is x*y for an even one."""
    return "-" * (depth - 2) + "(x*y)"


def long(size):
    return "+".join(["x"] * (size - 1))


@pytest.mark.parametrize(
    ("text", "size"),
    [(nested(24), 26), (nested(25), 27 * 30), (long(400), 400), (long(401), 401 * 30)],
    ids=["deep", "too deep", "long", "too long"],
)
def test_a_formula_that_is_too_large_to_compile_counts_as_dearer(text, size):
    formula = parse_expression(text)
    assert Compiler([formula]).size(formula) == size


def test_a_formula_that_is_too_large_is_walked_and_sympy_never_sees_it(monkeypatch):
    small, large = parse_expression("y - x"), parse_expression(nested(26))
    both = Compiler([small, large])
    both.gradients([small])
    monkeypatch.setattr(compiler, "cached", None)
    point = {"x": 3.0, "y": 5.0}
    assert Compiler([small, large]).evaluator(large)(point) == 15
    found = [{name: slope(point) for name, slope in each.items()} for each in both.gradients([small, large])]
    assert found == [{"y": 1, "x": -1}, pytest.approx({"x": 5, "y": 3})]
    assert both.loop(["x"], [], [large, small])({"y": 5.0})(3.0) == (15, 2)


def test_only_new_shapes_are_given_to_sympy(monkeypatch):
    known, new = parse_expression("a*b"), parse_expression("erf(erf(a)/b - erf(b)^a)")
    Compiler([known])
    asked, value_source = [], symbolic.value_source
    monkeypatch.setattr(compiler, "cached", lambda folder, key, make: make())
    monkeypatch.setattr(symbolic, "value_source", lambda shape: asked.append(shape) or value_source(shape))
    renamed = parse_expression("2*c")
    assert Compiler([renamed, new, new]).evaluator(renamed)({"c": 7.0}) == 14
    assert len(asked) == 1


def test_a_loop_works_its_steps_in_order_from_its_guesses_and_what_is_known():
    table = Table("t", ("k", "v"), ((Number("0"), Number("0")), (Number("100"), Number("300"))))
    texts = "a*x - y", "u*b + interpolate(t, x)", "if(w > 2 km, 0, w)", "c + pi"
    u, w, left, right = (parse_expression(text, Context(tables={"t": table})) for text in texts)
    factory = Compiler([u, w, left, right]).loop(["y", "x"], [("u", u), ("w", w)], [left, right])
    first, second = (factory({"a": a, "b": 5.0, "c": 7.0}) for a in (2.0, 3.0))
    assert first(1.0, 11.0) == (21 * 5 + 33, 7 + math.pi)
    assert second(1.0, 11.0) == (32 * 5 + 33, 7 + math.pi)


def test_a_value_drops_the_rounding_of_a_sum_and_a_search_sees_it():
    formula = parse_expression("x + 0.2 - 0.3")
    compiled = Compiler([formula])
    assert compiled.evaluator(formula)({"x": 0.1}) == 0
    assert compiled.loop(["x"], [], [formula, formula])({})(0.1)[0] == 0.1 + 0.2 - 0.3 != 0


@pytest.mark.parametrize("count", [2, 3, 4, 5])
def test_the_slope_of_the_greatest_is_that_of_whichever_it_is(count):
    names = "abcde"[:count]
    formula = parse_expression(f"max({', '.join(names)})")
    [gradient] = Compiler([formula]).gradients([formula])
    for greatest in names:
        point = {name: 9.0 if name == greatest else 2.0 for name in names}
        assert [gradient[name](point) for name in names] == [name == greatest for name in names]


def test_which_formulas_hold_a_range():
    formulas = [parse_expression(text) for text in ("2*a", "2*series(n, n, 1, a)")]
    assert list(map(Compiler(formulas).has_ranges, formulas)) == [False, True]
