# The gauge pressure is multiplied as an absolute one.
title: Thrust on a blind flange
number: EX-S-001
inputs: {p: 2.5 barg, D: 320 mm}
steps:
  - F = p*pi*D^2/4
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
