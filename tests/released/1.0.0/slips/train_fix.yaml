# fix: d holds only the first plate, and the rest are sized again.
title: Liquid train at a higher supply pressure
number: EX-S-025
method: ro.liquid_train
inputs: {Q: 34 m3/h, P1: 11 bara, P2: 4.5 bara, D: 78 mm, Pv: 3.6 kPa(a), rho: 996 kg/m3, mu: 0.85 cP}
cases:
  surge: {P1: 15 bara, fix: d}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
