title: Area of the nitrogen bore
number: EX-F-007
inputs:
  d: {from: EX-F-002, rev: A}
  rho: {from: ro_gas_nitrogen.yaml}
  qm: {from: EX-F-002}
steps:
  - A = pi*d^2/4
  - V = qm/(rho*A)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
