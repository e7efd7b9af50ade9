options:
  plate: [thick, thin]
steps:
  - use: parts.gas_state
  - use: parts.mass_flow
  - heading: Number of stages
  - use: parts.permanent_loss
  - use: parts.gas_stage_count
  - {equation: N = N_min, unless_given: N}
  - use: parts.pipe
  # Sizing: each stage takes the same pressure ratio.
  - use: parts.gas_plate
    unless_given: stage2.d
    as: stage
    repeat: N
    first: {P1: P1}
    with:
      P1: previous.P2
      P2: P1*(P2/P1)^(i/N)
    share: &same [D, A, qm, Q_std, mu, T, M, Z, R, k, r_c, N_min, Cd_thick, t, S, dP_max, bore_step]
    show: &columns [P1, P2, rho, d, d_machined, beta, V_o, Ma_2, L_w, t_min]
  # Rating: the bores are known, and settle the pressures between them.
  - use: parts.gas_plate
    if_given: stage2.d
    as: stage
    repeat: N
    first: {P1: P1}
    with: {P1: previous.P2}
    share: *same
    show: *columns
  - {equation: P2 = stage.last.P2, if_given: stage2.d}
  - use: parts.train
checks:
  - check: r_min > r_c
    id: choked
    level: warn
    unless_given: N
    description: The least ratio keeps each stage from choking
    message: r_min, {r_min}, is not above the critical ratio, {r_c}, so stages may choke. Raise it.
figures:
  - id: profile
    when: {plate: thick}
    caption: &caption Pressure and velocity through the train. The bore's velocity is at each stage's upstream density.
    each: stage
    stations: [Inlet, Bore, After]
    panels:
      - {title: Pressure, values: [P1, r_e*P1, P2]}
      - &velocity {title: Velocity, values: [V, V_o, V*P1/P2]}
  - id: profile
    when: {plate: thin}
    caption: *caption
    each: stage
    stations: [Inlet, Bore, After]
    panels:
      - {title: Pressure, values: [P1, P1 - dP, P2]}
      - *velocity
