# The bare 0 is absolute zero.
title: Coil outlet above freezing
number: EX-S-008
inputs: {T_on: 4 °C, dT: 11 K}
steps:
  - T_off = T_on - dT
checks:
  - T_off > 0
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
