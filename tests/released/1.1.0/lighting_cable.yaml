title: Cable for a row of floodlights
number: CAL-E-0401
project: Access platform
company: Example Engineering
purpose: Select the smallest cable that keeps the voltage at the last floodlight within its limit.
tables:
  cables:
    description: Two-core copper cables
    reference: cables
    columns: [size, "A [mm2]", "I_z [A]"]
    rows: [[2x2.5, 2.5, 24], [2x4, 4, 32], [2x6, 6, 41], [2x10, 10, 57], [2x16, 16, 76]]
  feeder:
    description: Each length of cable, and the load at its end
    reference: layout
    columns: [mast, "L [m]", "I_load [A]"]
    rows: [[Gate, 40, 3.5], [Tank farm, 35, 5.2], [Pump house, 50, 3.5], [Jetty, 45, 5.2]]
inputs:
  cable: {select: cables, least: A, description: Cable}
  U_0: {value: 230 V, description: Supply voltage, source: basis}
  rho_20: {value: 0.01724 ohm*mm2/m, description: Resistivity of copper at 20 °C, source: basis}
  alpha: {value: 0.00393 1/K, description: Its temperature coefficient, source: basis}
  T: {value: 70 °C, description: Conductor temperature, source: basis}
  drop_max: {value: 5 %, description: Greatest voltage drop, source: basis}
symbols:
  cable.A: Area of one conductor
  cable.I_z: Current rating
find: [drop]
steps:
  - {equation: rho = rho_20*(1 + alpha*(T - 20 °C)), description: Resistivity in service, unit: ohm*mm2/m}
  - {equation: I_total = sum(feeder.I_load), description: Current from the supply}
  - each: feeder
    start: {I_on: I_total, U: U_0}
    steps:
      - {equation: I_on = previous.I_on - I_load, description: Current that goes on to the next mast}
      - {equation: dU = 2*rho*L*previous.I_on/cable.A, description: Drop along this length}
      - {equation: U = previous.U - dU, description: Voltage at this mast}
  - {equation: drop = sum(feeder.dU)/U_0, description: Voltage drop at the last mast, unit: "%"}
checks:
  - {check: I_total <= cable.I_z, id: rating, description: Current rating, reference: cables}
  - {check: drop <= drop_max, id: voltage_drop, description: Voltage drop, reference: basis}
assumptions:
  - The supply is single-phase, and the loads draw a constant current at unity power factor.
  - The cable's reactance is left out.
references:
  basis: Electrical design basis DB-005, rev 0
  layout: Lighting layout E-120, rev A
  cables: Supplier's cable table. The ratings are examples, and not design data.
revisions:
  - {rev: A, date: 2026-12-14, by: Originator, description: First issue}
