title: Rounded orifice
number: EX-L-005
method: orifice.rounded
inputs: {dP_loss: 30 kPa, D: 90 mm, d: 44 mm, r: 4 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
