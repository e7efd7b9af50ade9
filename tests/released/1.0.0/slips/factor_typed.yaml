# The formula converts units that are already converted.
title: Velocity in a hose
number: EX-S-011
inputs: {D: 38 mm, Q: 7 m3/h}
steps:
  - A = pi*(D/1000)^2/4
  - V = Q/3600/A
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
