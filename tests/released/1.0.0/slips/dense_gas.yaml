# A dense gas is expanded as an ideal one.
title: Ethylene restriction
number: EX-S-024
method: ro.gas
fluid: ethylene
inputs: {d: 18 mm, t: 30 mm, D: 78 mm, P1: 75 bara, P2: 30 bara, T: 25 °C}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
