options:
  plate: [thick, thin]
steps:
  - use: parts.gas_plate
  - {use: parts.gas_vent, if_given: vent_distance}
  - heading: Stages
  - use: parts.gas_stage_count
  - use: parts.straight_lengths
  - {use: parts.plate_sketch, options: {edge: thick}, when: {plate: thick}}
  - {use: parts.plate_sketch, when: {plate: thin}}
  - {use: parts.gas_meter_profile, when: {plate: thin}}
sweeps:
  - id: bore
    vary: d
    from: 0.8*d
    to: min(1.3*d, (d + D)/2)
    fix: [P1, P2]
    solve: [qm, Q, Q_std, beta, A_o]
    show: qm
figures:
  - id: profile
    when: {plate: thick}
    caption: Pressure and velocity through the plate. The jet's velocity is that of an isentropic expansion.
    stations: [Upstream, Vena contracta, Downstream]
    panels:
      - {title: Pressure, values: [P1, r_e*P1, P2]}
      - title: Velocity
        values:
          - V
          - sqrt(V^2 + 2*k/(k - 1)*P1/rho*(1 - r_e^((k - 1)/k)))
          - V*P1/P2
