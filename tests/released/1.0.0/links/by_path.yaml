title: Shaft power, at the end of a chain of two links
number: EX-K-003
inputs:
  W: {from: by_number.yaml, rev: A, description: Hydraulic power}
  eta: 68 %
steps:
  - W_shaft = W/eta
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
