title: Gas train, thin plates
number: EX-L-040
method: ro.gas_train
options: {plate: thin}
inputs: {qm: 2400 kg/h, P1: 18 bara, P2: 12 bara, D: 78 mm, N: 2, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
