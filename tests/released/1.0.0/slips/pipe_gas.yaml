# The gas is taken as incompressible over a large loss.
title: Long nitrogen line
number: EX-S-026
method: pipe.friction
fluid: nitrogen
inputs: {qm: 0.25 kg/s, D: 41 mm, L: 220 m, e: 0.045 mm, P1: 7 bara, T: 15 °C}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
