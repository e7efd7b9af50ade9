title: Liquid train, bevelled edge
number: EX-L-034
method: ro.liquid_train
options: {edge: bevelled}
inputs: {Q: 34 m3/h, P1: 11 bara, P2: 4.5 bara, D: 78 mm, Pv: 3.6 kPa(a), l: 4 mm, psi: 45 deg, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
