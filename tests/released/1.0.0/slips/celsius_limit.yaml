# A rise of 72 K is held against 333.15 K.
title: Warming of a winding
number: EX-S-006
inputs: {W: 24 W, R_w: 3 K/W}
steps:
  - warming = W*R_w
checks:
  - warming <= 60 °C
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
