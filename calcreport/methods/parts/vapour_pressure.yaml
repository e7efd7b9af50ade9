symbols:
  Pv:
    description: Vapour pressure
    print_as: P_v
    unit: kPa(a)
    us_unit: psia
    kind: absolute
    range: [0, inf]
    typical: [1 kPa(a), 500 kPa(a)]
