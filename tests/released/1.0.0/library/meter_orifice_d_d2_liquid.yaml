title: Liquid meter, orifice, D_D2
number: EX-L-013
method: iso5167.orifice
options: {taps: D_D2, phase: liquid}
inputs: {D: 150 mm, Q: 190 m3/h, d: 84 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
