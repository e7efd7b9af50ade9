"""Solving the library's own methods, which is slow beside solving a few equations."""

import pytest

AIR = "T: 20 °C, M: 28.96 kg/kmol, Z: 1, k: 1.4, mu: 0.018 cP"


def test_a_nozzle_past_its_reynolds_limit_is_not_stopped_by_a_creeping_flow(calc):
    fluids = pytest.importorskip("fluids")
    record = calc("""
        method: iso5167.nozzle
        options: {type: long_radius, phase: gas}
        inputs: {D: 0.4 m, d: 0.3 m, P1: 6 MPa(a), dP: 8 kPa, rho: 45 kg/m3, mu: 1.3e-5 Pa*s, k: 1.3}
    """)
    theirs = fluids.differential_pressure_meter_solver(
        D=0.4, D2=0.3, P1=6e6, P2=6e6 - 8e3, rho=45, mu=1.3e-5, k=1.3, meter_type="long radius nozzle"
    )
    assert record.values["qm"].si == pytest.approx(theirs, rel=1e-6)
    assert {"reynolds", "other_root"} <= {flag.id for flag in record.flags if flag.level == "warn"}


def test_a_small_bore_in_a_thin_plate_is_not_stopped_by_one_as_wide_as_the_pipe(solved):
    duty = f"D: 52.5 mm, P1: 10 bara, P2: 9 bara, {AIR}"
    spec = "method: ro.gas\nhide: [sweeps]\noptions: {plate: thin}\ninputs: "
    flow = solved(spec + f"{{d: 9 mm, {duty}}}")["qm"]
    assert solved(spec + f"{{qm: {flow!r} kg/s, {duty}}}")["d"] == pytest.approx(0.009)


def test_a_librarys_message_gives_its_limit_in_the_sheets_units(calc):
    inputs = "{qm: 50000 lb/h, P_set: 3100 psig}"
    messages = [
        flag.message
        for flag in calc(
            f"method: relief.steam\noptions: {{steam: saturated}}\nunits: us\ninputs: {inputs}"
        ).flags
    ]
    # 22 057 kPa is 3199.1 psia.
    assert any("3184 psig" in each for each in messages)
    assert not any("kPa" in each for each in messages)
