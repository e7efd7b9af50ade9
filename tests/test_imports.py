import ast
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import calcreport

PACKAGE = Path(calcreport.__file__).parent
# Each may import only those before it.
LAYERS = [
    "version", "releases", "read_only", "errors", "storage", "units", "fluids", "expression", "spec",
    "editing", "registry", "model", "record", "engine", "calc", "render", "review", "package", "guide", "api",
    "server", "cli", "__init__", "__main__",
]  # fmt: skip
STAGES = ["display", "numerics", "planning", "solving", "checking", "working", "studies", "run"]
HEAVY = {
    "sympy",
    "pint",
    "weasyprint",
    "plutoprint",
    "numpy",
    "scipy",
    "CoolProp",
    "starlette",
    "xlsxwriter",
    "openpyxl",
    "docx",
    "lxml",
    "pypdf",
    "pyhanko",
    "cryptography",
}


def imported_layers(path, package):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            module = getattr(node, "module", None)
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            names = (f"{module}.{alias.name}" if module else alias.name for alias in node.names)
            inside = (name.removeprefix(package) for name in names if name.startswith(package))
            yield from (name.split(".")[0] for name in inside)


@pytest.mark.parametrize(("package", "order"), [("calcreport.", LAYERS), ("calcreport.engine.", STAGES)])
def test_imports_run_one_way(package, order):
    folder = PACKAGE.parent.joinpath(*package.split("."))
    backwards = [
        f"{path.relative_to(folder)} imports {layer}"
        for path in folder.rglob("*.py")
        for layer in imported_layers(path, package)
        if order.index(layer) > order.index(path.relative_to(folder).parts[0].removesuffix(".py"))
    ]
    assert backwards == []


def modules_loaded_by(folder, *words):
    script = (
        "import sys\nfrom calcreport.cli import main\n"
        "try: main(sys.argv[1:])\nfinally: print(*sys.modules, file=sys.stderr)"
    )
    done = subprocess.run([sys.executable, "-c", script, *words], cwd=folder, capture_output=True, check=True)
    return set(done.stderr.decode().split())


def test_help_loads_none_of_the_engine(tmp_path):
    ours = {name for name in modules_loaded_by(tmp_path, "--help") if name.startswith("calcreport.")}
    assert ours == {"calcreport.cli", "calcreport.version"}


def test_a_second_html_build_loads_no_heavy_library(tmp_path):
    words = "build", str(PACKAGE.parent / "specs" / "steam_meter.yaml"), "-f", "html", "-o"
    modules_loaded_by(tmp_path, *words, "first")
    assert not modules_loaded_by(tmp_path, *words, "second") & HEAVY


def test_the_public_names_are_these_alone():
    assert dir(calcreport) == [
        "CalcError",
        "Equation",
        "Method",
        "Record",
        "Spec",
        "__version__",
        "evaluate",
        "load",
        "method",
        "render_docx",
        "render_html",
        "render_pdf",
    ]
    with pytest.raises(AttributeError):
        calcreport.read_spec  # noqa: B018


def test_no_two_classes_share_a_name():
    trees = (ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py"))
    classes = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef))
    counts = Counter(node.name.lstrip("_") for node in classes)
    # The public API has its own Equation and Method.
    assert {name for name, count in counts.items() if count > 1} <= {"Equation", "Method"}
