# The pressures on either side, and the permanent loss between them.
steps:
  - group: permanent_loss
    symbols:
      dP_loss: {description: Permanent pressure loss, unit: kPa, us_unit: psi, range: [0, inf], typical: [1 kPa, 5000 kPa]}
      P2: Downstream pressure, after recovery
    steps:
      - dP_loss = P1 - P2

  - group: ends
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
