format: 1
title: Lifting beam
number: CAL-M-0007
project: Workshop crane
units: si
decimal: point
purpose: |
  Confirm that the beam is **stiff enough**.

  - at full load
method: beams/simple.yaml
options: {Support: pinned}
inputs:
  L: 6 m
  w: {value: 12 kN/m, description: Line load, source: loads, uncertainty: 5 %}
  E: {value: 210 GPa, hold: Confirm the grade}
  T: 25 °C
  n: 045
  F: {from: CAL-M-0006, symbol: R_a, rev: 01}
fluid: {mixture: {methane: 0.9, ethane: 0.1}, temperature: T}
find: [delta, M]
symbols:
  delta: {description: Deflection, unit: mm, digits: 3, range: [0, .inf]}
  M: Bending moment
tables:
  steel:
    columns: ['T [°C]', 'E [GPa]']
    rows:
      - [20, 210]
      - [200, 189]
steps:
  - heading: Bending
  - text: The load is uniform.
  - M = w*L^2/8
  - equation: delta = max(5*w*L^4/(384*E*I), 0 [mm])
    unit: mm
    reference: loads
    when: {Support: pinned}
  - {image: beam.png, caption: The beam}
  - {table: Sections, columns: [Name, Depth], rows: [[IPE 300, 300]]}
  - {use: lug, as: lug1, with: {F: w*L/2}, share: E}
checks:
  - delta <= L/250
  - {check: M <= 90 kN*m, id: moment, level: warn, message: Near the limit}
compare:
  M: {value: 54 kN*m, tolerance: 0.1 %, source: Separate arithmetic}
assumptions:
  - The ends are free to turn.
  - {text: The beam is not corroded., hold: Inspect it}
references:
  loads: Load list, rev C
conclusion: The beam will do.
revisions:
  - {rev: 1.10, date: 2026-12-01, by: Originator, description: First issue}
cases:
  heavy: {w: 15 kN/m, fix: [I], solve: delta, full: true}
sweeps:
  - {vary: L, from: 4 m, to: 8 m, points: 5, show: [delta]}
figures:
  - id: beam
    shapes:
      - {shape: dimension, points: [[0, 0], [L, 0]], symbol: L}
accept:
  moment: The load is brief.
datasheet: {material: S355}
hide: sensitivity
