symbols:
  dP_loss: {description: Permanent pressure loss, unit: kPa, us_unit: psi, range: [0, inf], typical: [1 kPa, 5000 kPa]}
  P2: Downstream pressure, after recovery
steps:
  - use: parts.pressures
  - dP_loss = P1 - P2
