title: Sharp orifice
number: EX-L-003
method: orifice.sharp
inputs: {Q: 55 m3/h, D: NPS 4 Sch 40, d: 52 mm, P1: 5 barg, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
