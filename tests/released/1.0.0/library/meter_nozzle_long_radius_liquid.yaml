title: Liquid meter, nozzle, long_radius
number: EX-L-017
method: iso5167.nozzle
options: {type: long_radius, phase: liquid}
inputs: {D: 150 mm, Q: 130 m3/h, dP: 32 kPa, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
