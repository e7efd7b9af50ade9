import pytest


@pytest.fixture
def solve(calc):
    """Runs a library method. A plain number for an input is taken in SI."""
    si_units = {
        "m": "D d d_hole t l r L e stage1.d stage2.d stage3.d", "m3/s": "Q", "kg/s": "qm", "kg/m3": "rho",
        "Pa": "P1 P2 Pv dP dP_loss", "Pa*s": "mu",
    }  # fmt: skip
    unit_of = {name: unit for unit, names in si_units.items() for name in names.split()}

    def solve(method, inputs, options="", rest="hide: [sweeps, figures]"):
        lines = [
            f"  {name}: {value if isinstance(value, str) else f'{value:.15e} ' + unit_of.get(name, '')}"
            for name, value in inputs.items()
        ]
        return calc("\n".join([f"method: {method}", f"options: {{{options}}}", "inputs:", *lines, rest]))

    return solve
