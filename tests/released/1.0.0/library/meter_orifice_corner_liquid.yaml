title: Liquid meter, orifice, corner
number: EX-L-009
method: iso5167.orifice
options: {taps: corner, phase: liquid}
inputs: {D: 150 mm, d: 84 mm, dP: 32 kPa, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
