title: Beam under the tank
number: EX-K-005
method: ../methods/beam.yaml
inputs:
  w: {from: EX-K-004, rev: A}
  L: 4 m
  I: 2800 cm4
steps:
  - {image: ../images/beam.png, caption: The beam}
cases: tank_beam.csv
hide: [sensitivity, datasheet]
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
