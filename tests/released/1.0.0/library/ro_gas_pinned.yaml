title: Choked gas restriction, pinned to version 1
number: EX-L-036
method: ro.gas@1
inputs: {qm: 2400 kg/h, P1: 18 bara, P2: 7 bara, D: 78 mm, t: 30 mm, S: 120 MPa, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
