title: Liquid meter, nozzle, isa1932
number: EX-L-015
method: iso5167.nozzle
options: {type: isa1932, phase: liquid}
inputs: {D: 150 mm, d: 84 mm, dP: 32 kPa, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
