import pytest

from calcreport.expression.differences import stepped


@pytest.mark.parametrize(("x", "step"), [(3, 3e-6), (-5e9, 5e3), (2e-9, 2e-15), (0, 1e-6)])
def test_the_step_is_a_millionth_each_way(x, step):
    found = stepped(lambda point: point["a"] * point["x"], {"a": 7, "x": x}, "x")
    assert found == pytest.approx((7 * (x - step), 7 * (x + step), step), rel=1e-12, abs=0)
    assert found.slope == pytest.approx(7)
