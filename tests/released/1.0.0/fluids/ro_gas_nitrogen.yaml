title: Nitrogen restriction
number: EX-F-002
method: ro.gas
fluid: nitrogen
inputs: {qm: 900 kg/h, P1: 12 bara, P2: 5 bara, T: 15 °C, D: NPS 2 Sch 40, t: 20 mm}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
