# The factor scales the atmosphere too.
title: Hydrotest pressure
number: EX-S-002
inputs: {P_d: 7 barg}
steps:
  - {equation: P_t = 1.43*P_d, unit: barg}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
