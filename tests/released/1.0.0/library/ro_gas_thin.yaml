title: Gas restriction, thin plate
number: EX-L-038
method: ro.gas
options: {plate: thin}
inputs: {d: 26 mm, P1: 14 bara, P2: 12.5 bara, D: 78 mm, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
