symbols:
  d: {description: Orifice bore, unit: mm, us_unit: in, above: 0, typical: [5 mm, 500 mm]}
  A_o: {description: Orifice area, unit: mm2, us_unit: in2, above: 0}
  V_o: {description: Velocity in the bore, unit: m/s, us_unit: ft/s, range: [0, inf]}
steps:
  - A_o = pi*d^2/4
  - V_o = Q/A_o
