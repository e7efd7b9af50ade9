title: Bypass restriction orifice
number: CAL-P-0302
tag: RO-301
purpose: Size RO-301 to pass the pump's minimum flow back to the drum.
method: ro.liquid
inputs:
  P1: {from: CAL-P-0301, symbol: P_plate, rev: A}
  P2: {value: 2.1 barg, source: basis}
  t: 3 mm
  S: {value: 115 MPa, source: basis}
  bore_step: 0.1 mm
datasheet:
  service: Minimum-flow bypass
  fluid: Condensate
  material: 316L stainless steel
revisions:
  - {rev: A, date: 2026-12-02, by: Originator, description: First issue}
