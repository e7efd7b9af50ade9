title: Orifice with a given coefficient
number: EX-L-002
method: orifice.incompressible
inputs: {Q: 41 m3/h, D: 128 mm, dP: 18 kPa, Cd: 0.61, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
