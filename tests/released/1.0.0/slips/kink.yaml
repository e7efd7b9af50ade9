# The uncertainty of the smaller load is left out.
title: Governing reaction
number: EX-S-022
inputs: {R_a: {value: 52 kN, uncertainty: 0.5 kN}, R_b: {value: 51 kN, uncertainty: 12 kN}}
steps:
  - R = max(R_a, R_b)
checks:
  - R <= 56 kN
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
