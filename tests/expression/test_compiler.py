import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import calcreport
from calcreport.expression import parse_expression
from calcreport.expression.compiler import Compiler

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
