title: Line loss
number: EX-K-001
method: pipe.friction
inputs:
  Q: {value: 26 m3/h, uncertainty: 2 %}
  D: NPS 3 Sch 40
  L: 64 m
  e: 0.045 mm
  rho: 996 kg/m3
  mu: 0.85 cP
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
