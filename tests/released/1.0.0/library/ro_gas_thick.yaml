title: Gas restriction, thick plate
number: EX-L-037
method: ro.gas
options: {plate: thick}
inputs: {Q_std: 2000 Sm3/h, P1: 14 bara, P2: 9 bara, D: 78 mm, t: 30 mm, flow_margin: 10 %, bore_step: 0.1 mm, dP_max: 13 bar, S: 120 MPa, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
