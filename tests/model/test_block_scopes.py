import pytest

TABLE = "tables: {t: {columns: [n, K], rows: [[p, 1], [q, 2]]}}\n"


def test_release_1_0_has_no_blocks(model_of, fault, release, is_old):
    text = "inputs: {x: 1}\nsteps: [{if: x > 0, then: [y = 1]}]"
    if is_old:
        assert fault(text, release=release) == "2: Release 1.0.0 does not have this."
    else:
        assert len(model_of(text, release=release).forks) == 1


def test_each_row_has_its_prefix_and_title_and_shares_the_other_names(model_of):
    model = model_of(f"{TABLE}steps: [{{each: t, steps: [y = K*x]}}]")
    assert [(each.prefix, each.title) for each in model.scopes[1:]] == [("t.p.", "p"), ("t.q.", "q")]
    assert model.equations[1].symbols == ("t.q.y", "t.q.K", "x") and model.tables[0].is_walked


@pytest.mark.parametrize(
    ("outside", "unknown"),
    [
        ("", "Q"),
        ("symbols: {Q: {unit: m}}", "Q"),
        ("symbols: {Q: {default: 2}}", "R"),
        ("symbols: {Q: {constant: 2}}", "R"),
        ("inputs: {Q: 2}", "R"),
        ("find: [Q]", "R"),
        ("checks: [Q > 0]", "R"),
        ("method: m.yaml", "R"),
        ("method: outer.yaml", "Q"),
    ],
)
def test_a_rows_own_unknown_is_the_first_that_the_rest_of_the_calc_lacks(model_of, outside, unknown):
    files = {"m.yaml": "title: M\nsteps: [Q = 2]", "outer.yaml": "title: O\nsteps: [{use: m.yaml, as: s}]"}
    model = model_of(f"{TABLE}steps: [{{each: t, steps: [2*K = Q*R]}}]\n{outside}", files)
    assert model.tables[0].results == {unknown}
