# The root of a stress keeps half a dimension.
title: Bond stress
number: EX-S-016
inputs: {f_c: 35 MPa}
steps:
  - f_b = 0.4*sqrt(f_c)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
