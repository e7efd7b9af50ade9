title: Liquid restriction, sharp edge
number: EX-L-027
method: ro.liquid
options: {edge: sharp}
inputs: {Q: 34 m3/h, P1: 9 bara, P2: 7 bara, D: 78 mm, Pv: 3.6 kPa(a), t: 5 mm, S: 120 MPa, flow_margin: 8 %, bore_step: 0.5 mm, dP_max: 4 bar, rho: 996 kg/m3, mu: 0.85 cP}
tag: RO-001
datasheet: {service: Pump bypass, line: EX-LINE-01, fluid: Water, material: Stainless steel, flange_rating: Class 150, facing: Raised face}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
