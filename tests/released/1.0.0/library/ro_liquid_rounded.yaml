title: Liquid restriction, rounded edge
number: EX-L-031
method: ro.liquid
options: {edge: rounded}
inputs: {Q: 34 m3/h, P1: 9 bara, P2: 7 bara, D: 78 mm, Pv: 3.6 kPa(a), r: 3 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
