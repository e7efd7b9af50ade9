title: Liquid meter, nozzle, venturi
number: EX-L-019
method: iso5167.nozzle
options: {type: venturi, phase: liquid}
inputs: {D: 150 mm, Q: 190 m3/h, d: 84 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
