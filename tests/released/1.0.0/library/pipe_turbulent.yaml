title: Turbulent pipe flow
number: EX-L-007
method: pipe.friction
inputs: {Q: 48 m3/h, D: DN100 Sch 40, L: 85 m, e: 0.05 mm, K_sum: 4.5, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
