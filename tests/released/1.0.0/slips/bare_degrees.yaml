# The bare angle is taken in radians.
title: Load on a ramp
number: EX-S-013
inputs: {W: 6 kN, theta: 20}
steps:
  - F = W*sin(theta)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
