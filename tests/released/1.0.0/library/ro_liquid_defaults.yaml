title: Liquid restriction, with no option chosen
number: EX-L-035
method: ro.liquid
inputs: {d: 30 mm, P1: 9 bara, P2: 7 bara, D: 78 mm, Pv: 3.6 kPa(a), rho: 996 kg/m3, mu: 0.85 cP}
hide: [bore, datasheet]
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
