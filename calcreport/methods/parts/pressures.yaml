symbols:
  P1:
    description: Upstream pressure
    unit: kPa(a)
    us_unit: psia
    kind: absolute
    above: 0
    typical: [1 bara, 200 bara]
  P2:
    description: Downstream pressure
    unit: kPa(a)
    us_unit: psia
    kind: absolute
    above: 0
    typical: [1 bara, 200 bara]
checks:
  - check: P2 <= P1
    required: true
    message: The downstream pressure, {P2}, is above the upstream pressure, {P1}.
