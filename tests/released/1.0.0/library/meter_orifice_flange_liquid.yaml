title: Liquid meter, orifice, flange
number: EX-L-011
method: iso5167.orifice
options: {taps: flange, phase: liquid}
inputs: {D: 150 mm, Q: 130 m3/h, dP: 32 kPa, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
