symbols:
  D: {description: Pipe bore, unit: mm, us_unit: in, above: 0, essential: true, typical: [25 mm, 1000 mm]}
  A: {description: Pipe area, unit: mm2, us_unit: in2, above: 0}
  V: {description: Velocity in the pipe, unit: m/s, us_unit: ft/s, range: [0, inf]}
steps:
  - A = pi*D^2/4
  - V = Q/A
