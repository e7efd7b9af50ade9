# The speed holds 2π, where the formula counts turns.
title: Screw feeder
number: EX-S-009
inputs: {V_turn: 0.8 L, N: 45 rpm}
steps:
  - Q = V_turn*N
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
