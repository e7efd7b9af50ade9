import pytest


@pytest.mark.parametrize("bound", ["b", "2*b", "-b", "b/2"])
def test_a_bound_that_holds_a_symbol_is_refused_as_one(refused, bound):
    spec = f"inputs: {{b: 2 m}}\nsymbols: {{x: {{above: {bound}}}}}\nsteps: [x^2 = 4*b^2]"
    assert "A bound must be a value" in refused(spec)
