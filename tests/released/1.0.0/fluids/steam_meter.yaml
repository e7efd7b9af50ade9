title: Steam meter, with a typed viscosity and a case
number: EX-F-004
method: iso5167.orifice
options: {taps: corner, phase: gas}
fluid: steam
inputs: {d: 80 mm, dP: 300 mbar, D: 154 mm, P1: 9 bara, T: 240 °C, mu: 0.0176 cP}
cases:
  hotter: {T: 280 °C}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
