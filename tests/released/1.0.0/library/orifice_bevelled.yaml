title: Bevelled orifice
number: EX-L-006
method: orifice.bevelled
inputs: {Q: 24 m3/h, D: 78 mm, d: 38 mm, l: 6 mm, psi: 40 deg, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
