title: Gas train, thick plates
number: EX-L-039
method: ro.gas_train
options: {plate: thick}
inputs: {qm: 2400 kg/h, P1: 18 bara, P2: 8 bara, D: 78 mm, t: 30 mm, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
