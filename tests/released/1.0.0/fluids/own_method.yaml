title: Duct, with its water looked up
number: EX-F-006
method: ../methods/local/duct.yaml
fluid: {name: water, temperature: 60 °C, pressure: P1}
inputs: {Q: 22 m3/h, D: 65 mm, P1: 3 bara}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
