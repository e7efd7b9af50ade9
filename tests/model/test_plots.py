import pytest

from calcreport import CalcError
from calcreport.model.plots import plotted_range


@pytest.fixture
def plotted(model_of):
    def plotted(formula, more=""):
        plot = f"{{plot: '{formula}', from: 0, to: L, {more}}}"
        model = model_of(f"inputs: {{L: 2, w: 3}}\nsteps: [f(s) = w*s, y = f(L), {plot}]")
        return plotted_range(model.remarks[-1].step, model.spec_scope, model)

    return plotted


@pytest.mark.parametrize(
    ("formula", "more", "varied"),
    [("w*x", "", "x"), ("f(L)", "", "L"), ("f(x) + f(L)", "", "x"), ("w*L", "vary: w", "w")]
)  # fmt: skip
def test_the_name_that_a_plot_varies(plotted, formula, more, varied):
    assert plotted(formula, more).variable.name == varied


@pytest.mark.parametrize(
    ("formula", "more", "words"),
    [
        ("x*z", "", "Add `vary:` with x or z."),
        ("w*L", "", "Name it with `vary:`"),
        ("f(x)*z", "", "This calc has no symbol z."),
        ("w*x", "vary: z", "This formula does not hold z."),
    ],
)
def test_a_plot_whose_variable_is_unclear(plotted, formula, more, words):
    with pytest.raises(CalcError) as raised:
        plotted(formula, more)
    assert words in str(raised.value)
