title: Gas meter, venturi, as_cast
number: EX-L-022
method: iso5167.venturi
options: {type: as_cast, phase: gas}
inputs: {D: 200 mm, d: 110 mm, dP: 2.5 kPa, P1: 12 bara, rho: 9.9 kg/m3, mu: 0.013 cP, k: 1.29}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
