# From 16 to 20 there are three roots, and one is taken.
title: A cubic that is swept
number: EX-S-021
inputs: {y: 9}
symbols:
  x: {range: [0, 50]}
sweeps:
  - {vary: y, from: 7, to: 25, points: 10, show: x}
steps:
  - x^3 - 9*x^2 + 24*x = y
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
