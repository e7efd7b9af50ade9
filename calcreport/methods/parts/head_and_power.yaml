symbols:
  g: {description: Standard gravity, unit: m/s2, constant: 9.80665 m/s2, added: true}
  dH: {description: Head loss, unit: m, us_unit: ft}
  W_h: {description: Hydraulic power lost, unit: W, us_unit: hp}
steps:
  - dH = dP_loss/(rho*g)
  - W_h = dP_loss*Q
