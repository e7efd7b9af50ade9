# The angle is rounded in radians.
title: Slope of a chute
number: EX-S-014
inputs: {h: 2 m, b: 3 m}
steps:
  - {equation: slope = ceil(atan(h/b)), unit: deg}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
