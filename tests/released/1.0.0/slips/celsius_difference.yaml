# A difference typed in °C is read as 291.15 K.
title: Heat through a wall
number: EX-S-005
inputs: {U: 0.8 W/(m2 K), A: 45 m2, across: 18 °C}
steps:
  - q = U*A*across
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
