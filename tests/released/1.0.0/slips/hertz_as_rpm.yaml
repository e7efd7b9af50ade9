# A frequency is shown in rpm, and loses 2π.
title: Fan speed
number: EX-S-010
inputs: {f: 60 Hz, pairs: 3}
steps:
  - {equation: N = f/pairs, unit: rpm}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
