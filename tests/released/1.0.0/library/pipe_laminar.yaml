title: Laminar pipe flow, in US units
number: EX-L-008
method: pipe.friction
inputs: {Q: 9 gpm, D: 2 in, L: 140 ft, e: 0.002 in, rho: 56 lb/ft3, mu: 120 cP}
units: us
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
