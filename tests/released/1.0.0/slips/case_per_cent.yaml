# The bare 88 of the case is 8800 %.
title: Motor input
number: EX-S-018
inputs: {W_out: 15 kW, eta: 93 %}
cases:
  part load: {eta: 88}
steps:
  - W_in = W_out/eta
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
