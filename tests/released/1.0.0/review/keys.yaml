title: Lifting lug, signed with keys
number: EX-R-002
inputs: {F: 42 kN, b: 60 mm, t: 12 mm}
steps:
  - sigma = F/(b*t)
checks:
  - {check: sigma <= 140 MPa, id: stress}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
