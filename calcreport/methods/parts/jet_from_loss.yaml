options:
  edge: [sharp, thick, rounded, bevelled]
symbols:
  V_c: {description: Velocity at the vena contracta, unit: m/s, us_unit: ft/s}
  A_c: {description: Area of the jet at the vena contracta, unit: mm2, us_unit: in2, added: true}
  dP_vc: {description: Pressure drop to the vena contracta, unit: kPa, us_unit: psi, added: true}
steps:
  - heading: Vena contracta
  - V_c = lambda*V_o
  - A_c = A_o/lambda
  - equation: dP_vc = rho*V_o^2/2*(lambda^2*(1 + 0.0696*(1 - beta^5)) - beta^4)
    derived: true
    when: {edge: [sharp, thick]}
  # The loss before the jet is all of K_o but its expansion afterwards.
  - equation: dP_vc = rho*V_o^2/2*(lambda^2 + K_o - (lambda - beta^2)^2 - beta^4)
    derived: true
    when: {edge: [rounded, bevelled]}
  - use: parts.vena_contracta
