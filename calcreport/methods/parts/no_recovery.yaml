symbols:
  dP: {description: Pressure drop, unit: kPa, us_unit: psi, range: [0, inf], essential: true}
steps:
  - use: parts.pressures
  - dP = P1 - P2
assumptions:
  - No pressure is recovered downstream of the plate, so the whole differential is taken as lost.
