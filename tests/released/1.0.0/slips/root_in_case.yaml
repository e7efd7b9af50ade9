# The case named fold has three roots, and one is taken.
title: A cubic with many cases
number: EX-S-020
inputs: {y: 9}
symbols:
  x: {range: [0, 50]}
cases: root_in_case.csv
steps:
  - x^3 - 9*x^2 + 24*x = y
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
