title: Water restriction
number: EX-F-001
method: ro.liquid
fluid: water
inputs: {Q: 30 m3/h, P1: 8 bara, P2: 6.2 bara, T: 45 °C, D: NPS 3 Sch 40}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
