title: Fuel gas restriction
number: EX-F-003
method: ro.gas
fluid:
  mixture: {methane: 88 %, ethane: 8 %, nitrogen: 4 %}
inputs: {qm: 1.5 t/h, P1: 11 bara, P2: 7 bara, T: 20 °C, D: NPS 3 Sch 40, t: 35 mm}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
