title: A link that cites a superseded revision
number: EX-K-006
inputs:
  M: {from: ../review/two_revisions.yaml, rev: A}
  W_el: 520 cm3
steps:
  - sigma = M/W_el
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
