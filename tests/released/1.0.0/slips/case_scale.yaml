# The base is gauge, and the case is read as absolute.
title: Drop across a filter
number: EX-S-017
inputs: {P_in: 6 barg, P_out: 4.5 barg}
cases: case_scale.csv
steps:
  - dP = P_in - P_out
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
