title: Liquid meter, venturi, welded
number: EX-L-025
method: iso5167.venturi
options: {type: welded, phase: liquid}
inputs: {D: 250 mm, Q: 190 m3/h, d: 140 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
