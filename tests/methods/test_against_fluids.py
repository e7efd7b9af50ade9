"""The fluids library is an independent implementation of ISO 5167 and of Colebrook's equation."""

import math
import random

import pytest
from fluids import flow_meter, friction

ORIFICE, LONG_RADIUS = flow_meter.ISO_5167_ORIFICE, flow_meter.LONG_RADIUS_NOZZLE
MACHINED = flow_meter.MACHINED_CONVERGENT_VENTURI_TUBE
WELDED = flow_meter.ROUGH_WELDED_CONVERGENT_VENTURI_TUBE

# Options, the name in fluids, its taps, and the standard's ranges of D, beta and Re_D.
DEVICES = [
    ("orifice", "taps: corner", ORIFICE, "corner", (0.05, 1), (0.26, 0.75), (1e5, 1e7)),
    ("orifice", "taps: flange", ORIFICE, "flange", (0.05, 0.08), (0.26, 0.75), (1e4, 1e6)),
    ("orifice", "taps: flange", ORIFICE, "flange", (0.13, 1), (0.1, 0.75), (1e5, 1e7)),
    ("orifice", "taps: D_D2", ORIFICE, "D", (0.05, 1), (0.26, 0.75), (1e4, 1e7)),
    ("nozzle", "type: isa1932", flow_meter.ISA_1932_NOZZLE, None, (0.05, 0.5), (0.3, 0.8), (7e4, 1e7)),
    ("nozzle", "type: long_radius", LONG_RADIUS, None, (0.05, 0.63), (0.2, 0.8), (1e4, 1e7)),
    ("nozzle", "type: venturi", flow_meter.VENTURI_NOZZLE, None, (0.16, 0.5), (0.316, 0.775), (1.5e5, 2e6)),
    ("venturi", "type: as_cast", flow_meter.AS_CAST_VENTURI_TUBE, None, (0.1, 0.8), (0.3, 0.75), (2e5, 2e6)),
    ("venturi", "type: machined", MACHINED, None, (0.05, 0.25), (0.4, 0.75), (2e5, 1e6)),
    ("venturi", "type: welded", WELDED, None, (0.2, 1.2), (0.4, 0.7), (2e5, 2e6)),
]  # fmt: skip


@pytest.mark.parametrize("phase", ["liquid", "gas"])
@pytest.mark.parametrize(("method", "option", "meter", "taps", "pipes", "betas", "reynolds"), DEVICES)
def test_meters_agree_inside_the_limits(solve, method, option, meter, taps, pipes, betas, reynolds, phase):
    chance = random.Random(f"{option} {pipes} {phase}")
    for _ in range(8):
        D, beta, P1 = chance.uniform(*pipes), chance.uniform(*betas), chance.uniform(3e5, 60e5)
        dP, k = P1 * chance.uniform(0.002, 0.24), chance.uniform(1.1, 1.67)
        rho = chance.uniform(600, 1200) if phase == "liquid" else P1 / chance.uniform(6e4, 2e5)
        # The viscosity that puts the Reynolds number about where it is wanted.
        rough = (
            (0.62 if method == "orifice" else 0.97) * beta**2 * D * math.sqrt(2 * dP * rho / (1 - beta**4))
        )
        mu = rough / math.exp(chance.uniform(math.log(reynolds[0] * 1.4), math.log(reynolds[1] / 1.2)))
        same = {"D": D, "P1": P1, "rho": rho, "mu": mu}
        qm = flow_meter.differential_pressure_meter_solver(
            **same, D2=beta * D, P2=P1 - dP, k=k, meter_type=meter, taps=taps,
            epsilon_specified=1 if phase == "liquid" else None,
        )  # fmt: skip
        inputs = same | {"d": beta * D, "dP": dP} | ({"k": k} if phase == "gas" else {})
        record = solve(f"iso5167.{method}", inputs, f"{option}, phase: {phase}")
        assert record.values["qm"].si == pytest.approx(qm, rel=1e-6)
        assert all(check.verdict == "met" for check in record.checks if check.limit)
        if method == "orifice":
            Cd = flow_meter.C_Reader_Harris_Gallagher(D, beta * D, rho, mu, qm, taps)
            loss = flow_meter.dP_orifice(D, beta * D, P1, P1 - dP, Cd)
            assert record.values["dP_loss"].si == pytest.approx(loss, rel=1e-6)


def test_friction_agrees(solve):
    chance = random.Random(1)
    for _ in range(20):
        D, Re, relative = (
            chance.uniform(0.02, 1),
            10 ** chance.uniform(2, 7.5),
            10 ** chance.uniform(-6, -1.5),
        )
        inputs = {
            "D": D,
            "Q": Re * 1e-6 * math.pi * D / 4,
            "e": relative * D,
            "L": 10,
            "rho": 1000,
            "mu": 1e-3,
        }
        right = 64 / Re if Re < 2000 else friction.Colebrook(Re, relative)
        assert solve("pipe.friction", inputs).values["f"].si == pytest.approx(right, rel=1e-6)
