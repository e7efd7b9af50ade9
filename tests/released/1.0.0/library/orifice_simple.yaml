title: Simple orifice
number: EX-L-001
method: orifice.simple
inputs: {Q: 12 m3/h, d: 28 mm, rho: 996 kg/m3, Cd: 0.62}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
