symbols:
  dP:
    description: Differential pressure between the taps
    unit: kPa
    us_unit: psi
    range: [0, inf]
    essential: true
    typical: [1 kPa, 250 kPa]
  Cd: {description: Discharge coefficient, print_as: C_d, above: 0}
