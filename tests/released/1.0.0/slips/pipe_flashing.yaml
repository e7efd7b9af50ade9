# The outlet is below the vapour pressure.
title: Hot water line
number: EX-S-027
method: pipe.friction
fluid: water
inputs: {Q: 24 m3/h, D: 53 mm, L: 130 m, e: 0.045 mm, P1: 7.5 bara, T: 160 °C}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
