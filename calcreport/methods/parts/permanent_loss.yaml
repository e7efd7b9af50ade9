symbols:
  dP_loss: {description: Permanent pressure loss, unit: kPa, us_unit: psi, range: [0, inf]}
  P2: Downstream pressure, after recovery
steps:
  - use: parts.pressures
  - dP_loss = P1 - P2
