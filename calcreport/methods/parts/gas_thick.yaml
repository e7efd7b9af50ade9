symbols:
  Cd_thick:
    description: Discharge coefficient
    print_as: C_d
    above: 0
    default: 0.83932
    default_reason: for a thick, square-edged plate; it reproduces a published blowdown sheet
    typical: [0.8, 0.85]
  r_e:
    description: Pressure ratio in the bore
    above: 0
    below: 1
    added: true
    if_unsolved: &choked >-
      This bore may be too small for this flow: once it chokes, no lower downstream pressure draws more, and P2
      cannot be found from the flow. Give P2, and solve for the bore or the flow.
  F_tp: {description: Correction for the velocity of approach, added: true}
steps:
  - heading: Flow equation
  - use: parts.critical_ratio
  - r_e = max(P2/P1, r_c)
  - F_tp = 1 + k/2*(2/(k + 1))^((k + 1)/(k - 1))*beta^4
  - qm = Cd_thick*A_o*F_tp*sqrt(P1*rho)*sqrt(2*k/(k - 1)*(r_e^(2/k) - r_e^((k + 1)/k)))
checks:
  # The flow is level near the critical ratio, so there its last digits would decide P2.
  - check: r_e > 1.005*r_c
    if_given: d
    unless_given: [P2, dP_loss]
    required: true
    message: *choked
  - check: r_e > 1.05*r_c
    if_given: d
    unless_given: [P2, dP_loss]
    id: choked
    level: warn
    description: Far enough from choking for the flow to settle the downstream pressure
    message: >-
      The plate is all but choked, so a small error in the flow moves P2 a long way. Give P2, and solve for the
      flow.
