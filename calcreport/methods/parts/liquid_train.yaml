steps:
  - heading: Number of stages
  - use: parts.mass_flow
  - use: parts.permanent_loss
  - use: parts.liquid_stage_count
  - {equation: N = N_min, unless_given: N}
  - use: parts.pipe
  - use: parts.pipe_reynolds
  # Sizing: each stage takes the drop that gives it the same cavitation index.
  - use: parts.liquid_plate
    unless_given: stage2.d
    as: stage
    repeat: N
    first: {P1: P1}
    with:
      P1: previous.P2
      P2: Pv + (P1 - Pv)*((P2 - Pv)/(P1 - Pv))^(i/N)
    share: &same
      [D, A, Q, qm, V, rho, mu, nu, Re_D, g, Pv, sigma_min, N_min, t, f, r, l, psi, n_holes, S, dP_max, bore_step]
    show: &columns [P1, P2, dP_loss, d, d_hole, d_machined, beta, V_o, sigma, t_min]
  # Rating: the bores are known, and settle the pressures between them.
  - use: parts.liquid_plate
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
  - check: P2 > Pv
    required: true
    unless_given: stage2.d
    message: >-
      The downstream pressure, {P2}, is not above the vapour pressure, {Pv}. The liquid flashes, and no number of
      stages can cure that.
figures:
  - id: profile
    caption: Pressure and velocity through the train.
    each: stage
    stations: [Inlet, Jet, After]
    panels:
      - {title: Pressure, values: [P1, P_vc, P2], limits: Pv}
      - {title: Velocity, values: [V, V_c, V]}
