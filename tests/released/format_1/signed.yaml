format: 1
title: A calc signed in format 1
number: CAL-1
project: Stored files
purpose: |
  Uses *most* of what a fingerprint covers.

  - It names no library method, whose equations may be corrected.
inputs:
  P: {value: 3 barg, description: Pressure, source: basis, uncertainty: 2 %}
  T: 150 °C
  D: {value: 6 in, hold: Confirm the bore}
symbols:
  t: {description: Wall, unit: mm, digits: 3, range: [0 mm, 50 mm]}
tables:
  steel: {columns: ["T [°C]", "S [MPa]"], rows: [[100, 140], [200, 110]]}
find: [t]
steps:
  - heading: Wall
  - text: Example arithmetic.
  - equation: S = interpolate(steel.S, T)
    reference: basis
  - t = P*(D + t)/(2*S) + if(T > 100 degC, 1 mm, 0 mm)
checks:
  - {check: 1 mm <= t <= 5 mm, id: wall, level: warn}
compare:
  S: {value: 125 MPa, tolerance: 0.1 %}
cases:
  hot: {T: 200 °C}
accept:
  hold: The bore is standard.
assumptions: [The wall is thin.]
references: {basis: Design basis}
conclusion: Adequate.
revisions:
  - {rev: "01", date: 2026-12-01, by: Originator, description: First issue}
