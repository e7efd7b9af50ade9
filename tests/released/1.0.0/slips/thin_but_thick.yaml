# The plate is two bores thick, and is worked as thin.
title: Gas plate called thin
number: EX-S-028
method: ro.gas
options: {plate: thin}
inputs: {d: 24 mm, t: 48 mm, D: 90 mm, P1: 8 bara, P2: 7.7 bara, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
