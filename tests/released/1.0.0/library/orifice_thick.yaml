title: Thick plate with seven holes
number: EX-L-004
method: orifice.thick
inputs: {Q: 60 m3/h, D: 100 mm, n_holes: 7, d_hole: 18 mm, t: 22 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
