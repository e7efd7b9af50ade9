title: Liquid train, thick edge
number: EX-L-030
method: ro.liquid_train
options: {edge: thick}
inputs: {Q: 34 m3/h, P1: 11 bara, P2: 4.5 bara, D: 78 mm, Pv: 3.6 kPa(a), t: 30 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
