options:
  phase: [liquid, gas]
symbols:
  Cd: {description: Discharge coefficient, print_as: C_d, above: 0}
  epsilon: {description: Expansibility factor, above: 0}
steps:
  - {use: parts.gas_state, when: {phase: gas}}
  - {use: parts.steady_liquid, when: {phase: liquid}}
  - use: parts.flow_in_pipe
  - use: parts.turbulent_bore
  - heading: Flow equation
  - use: parts.no_recovery
  - equation: dP_loss = dP
    description: Permanent loss, with recovery ignored
  - equation: Cd = 0.61 + 0.13*beta^2
    reference: Rule of thumb
  - equation: epsilon = 1
    description: Expansibility factor of a liquid
    when: {phase: liquid}
  - equation: epsilon = 1 - (0.41 + 0.35*beta^4)*dP/(k*P1)
    reference: mfc3m
    when: {phase: gas}
  - qm = Cd*epsilon*A_o*sqrt(2*rho*dP)
  - {use: parts.head_and_power, when: {phase: liquid}}
  - {use: parts.jet_from_differential, when: {phase: liquid}}
  - {use: parts.liquid_service, when: {phase: liquid}}
  - {use: parts.gas_service, when: {phase: gas}}
  - heading: Stages
  - {use: parts.liquid_stage_count, when: {phase: liquid}}
  - {use: parts.gas_stage_count, when: {phase: gas}}
  - {use: parts.worst_differential, with: {dP_faces: dP}}
  - use: parts.straight_lengths
  - use: parts.plate_sketch
  - use: parts.differential_sweep
checks:
  - check: P2/P1 > r_c
    when: {phase: gas}
    id: choked
    limit: true
    description: The gas is not choked
    message: >-
      P2/P1 is at or below the critical ratio, {r_c}, where this procedure does not hold. Use ro.gas, or
      ro.gas_train (stages needed: {N_min}).
references:
  mfc3m: ASME MFC-3M-1989
