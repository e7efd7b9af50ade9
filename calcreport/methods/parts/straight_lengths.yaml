symbols:
  L_up: {description: Straight pipe upstream, unit: m, us_unit: ft, digits: 3, added: true}
  L_down: {description: Straight pipe downstream, unit: m, us_unit: ft, digits: 3, added: true}
steps:
  - heading: Installation
  - equation: L_up = if(beta <= 0.5, 10*D, 20*D)
    reference: Rule of thumb
  - equation: L_down = 5*D
    reference: Rule of thumb
