title: Water line, signed with keys
number: EX-R-001
method: pipe.friction
fluid: water
inputs: {Q: 32 m3/h, D: NPS 3 Sch 40, L: 40 m, e: 0.045 mm, T: 30 °C, P1: 5 bara}
hide: [figures, sweeps, sensitivity]
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
