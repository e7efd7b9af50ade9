title: Cases, sweeps and figures
number: EX-G-003
inputs:
  Q: {value: 28 m3/h, uncertainty: 2 %}
  V: 1.8 m/s
  L: 12 m
  f: {value: 0.021, uncertainty: 0.002}
  dP_allow: 20 kPa
find: [D, dP]
symbols:
  D: {above: 0, unit: mm}
steps:
  - Q = V*pi*D^2/4
  - dP = f*L/D*rho_site*V^2/2
checks:
  - {check: dP <= dP_allow, id: loss}
cases:
  longer: {L: 20 m, description: The other route}
  turndown: {Q: 10 m3/h, fix: D, solve: V, full: true}
  as base:
sweeps:
  - {id: length, vary: L, from: 1 m, to: 30 m, points: 4, scale: log, show: [dP]}
  - {id: flow, vary: Q, from: Q/2, to: 1.5*Q, points: 3, scale: linear, fix: D, solve: V, show: [V, dP]}
figures:
  - id: sketch
    caption: The run.
    shapes:
      - {shape: outline, points: [[0*L, 0*L], [L, 0*L], [L, L/10], [0*L, L/10]]}
      - {shape: solid, mirror: true, points: [[0*L, L/10], [L/20, L/10], [L/20, L/5]]}
      - {shape: line, points: [[0*L, -L/20], [L, -L/20]], if_given: L}
      - {shape: hidden, points: [[0*L, L/20], [L, L/20]], unless_given: dP}
      - {shape: centre, points: [[L/2, -L/5], [L/2, L/5]]}
      - {shape: arrow, text: Load, points: [[L/3, L/3], [L/3, L/10]]}
      - {shape: dimension, symbol: L, points: [[0*L, -L/4], [L, -L/4]]}
      - {shape: label, text: Beam, points: [[0.8*L, L/4]]}
  - id: profile
    caption: Loss along the run.
    stations: [Start, Middle, End]
    panels:
      - {title: Loss, values: [0*dP, dP/2, dP], limits: [dP_allow], if_given: L, unless_given: dP}
hide: [sensitivity, length]
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
