title: Cooling water orifice
number: CAL-P-0101
project: Cooling water upgrade
company: Example Engineering
tag: FO-101
purpose: Confirm that orifice FO-101 leaves enough pressure at the exchanger, at every flow.
method: orifice.incompressible
inputs:
  Q: {value: 36 m3/h, source: basis, uncertainty: 2 %}
  D: {value: 150 mm, source: lines}
  d: {value: 75 mm, source: plate, uncertainty: 0.15 mm}
  rho: {value: 1000 kg/m3, source: basis}
  mu: {value: 1.1 cP, source: basis}
  Pv: {value: 1.7 kPa(a), source: basis}
  P1: {value: 3 barg, source: basis}
  Cd: 0.61
checks:
  - check: P2 >= 2.8 barg
    id: exchanger_pressure
    description: Pressure at the exchanger
    reference: basis
cases:
  turndown: {Q: 18 m3/h}
  maximum: {Q: 60 m3/h}
references:
  basis: Design basis DB-001, rev 2, section 4
  lines: Line list LL-100, rev C
  plate: Plate drawing DR-101, rev 0
conclusion: The orifice leaves more than the 2.8 barg that the exchanger needs, from turndown to maximum flow.
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, description: First issue}
