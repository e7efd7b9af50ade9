title: Longest span, by a pinned method
number: EX-M-002
method: ../methods/beam.yaml@2
inputs: {w: 9 kN/m, I: 7200 cm4, delta: 12 mm}
find: L
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
