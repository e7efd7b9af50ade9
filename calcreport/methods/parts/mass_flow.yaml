symbols:
  Q: {description: Volume flow, unit: m3/h, us_unit: gpm, range: [0, inf], typical: [1 m3/h, 2000 m3/h]}
  qm:
    description: Mass flow
    print_as: q_m
    unit: kg/s
    us_unit: lb/h
    range: [0, inf]
    typical: [0.1 kg/s, 500 kg/s]
  rho: {description: Density, unit: kg/m3, us_unit: lb/ft3, above: 0, typical: [0.5 kg/m3, 1500 kg/m3]}
steps:
  - qm = rho*Q
