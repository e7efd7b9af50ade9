title: Walkway beam
number: EX-R-003
inputs: {L: 5.6 m, w: 9 kN/m}
steps:
  - {equation: M = w*L^2/8, unit: kN*m}
checks:
  - {check: M <= 60 kN*m, id: moment}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
  - {rev: B, date: 2026-02-02, by: Originator, description: Longer span}
