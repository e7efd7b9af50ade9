title: Cantilever, by a method named by path
number: EX-M-001
tag: B-002
method: ../methods/beam.yaml
options: {support: cantilever, finish: plastered}
inputs: {w: 4 kN/m, L: 2.2 m, I: 1900 cm4}
datasheet: {material: Steel}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
