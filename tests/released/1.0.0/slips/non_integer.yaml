# The whole number is iterated to 5.84, and printed as 6.
title: Rows in a stack of pipes
number: EX-S-019
inputs: {pipes: 20}
symbols:
  n: {integer: true, above: 0}
steps:
  - n*(n + 1)/2 = pipes
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
