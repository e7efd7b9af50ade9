options:
  phase: [liquid, gas]
symbols:
  epsilon: {description: Expansibility factor, above: 0}
  tau:
    description: Ratio of the pressures at the taps
    above: 0
    added: true
    if_unsolved: The differential cannot exceed the upstream pressure, so this bore may not pass this flow.
steps:
  - use: parts.tap_differential
  - heading: Flow equation
  - equation: epsilon = 1
    description: Expansibility factor of a liquid
    when: {phase: liquid}
  - equation: tau = (P1 - dP)/P1
    when: {phase: gas}
  - equation: qm = Cd*epsilon*A_o*sqrt(2*dP*rho)/sqrt(1 - beta^4)
    reference: iso5167-2, Formula (1)
checks:
  - check: tau >= 0.75
    id: pressure_ratio
    level: warn
    limit: true
    when: {phase: gas}
    description: Pressure ratio within the range of the expansibility equation
    message: >-
      The ratio of the pressures at the taps is {tau}, below 0.75, so the expansibility is extrapolated. Take a
      smaller differential, or to let gas down use a thick plate (ro.gas) or stages (ro.gas_train).
references:
  iso5167-2: ISO 5167-2:2022, on orifice plates
