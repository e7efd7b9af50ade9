# The sum counts the atmosphere twice.
title: Two pumps in series
number: EX-S-004
inputs: {P_a: 3.5 barg, P_b: 4 barg}
symbols:
  P: {unit: barg}
steps:
  - P = sum(P_a, P_b)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
