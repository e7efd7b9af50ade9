symbols:
  V_c: {description: Velocity at the vena contracta, unit: m/s, us_unit: ft/s}
steps:
  - equation: V_c = sqrt(V^2 + 2*dP/rho)
    derived: true
  - use: parts.vena_contracta
    with: {dP_vc: dP}
