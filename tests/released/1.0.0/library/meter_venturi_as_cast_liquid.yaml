title: Liquid meter, venturi, as_cast
number: EX-L-021
method: iso5167.venturi
options: {type: as_cast, phase: liquid}
inputs: {D: 200 mm, d: 110 mm, dP: 32 kPa, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
