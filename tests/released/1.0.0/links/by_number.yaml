title: Power lost in the line
number: EX-K-002
inputs:
  dP: {from: EX-K-001, symbol: dP_loss, rev: A}
  Q: {from: EX-K-001}
steps:
  - W = dP*Q
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
