title: Restriction orifices in series, for a gas
version: 1
description: >-
  The least number of plates that keeps each from choking, with the same pressure ratio across every one.
usage: >-
  Give `N` to choose the number. To rate an existing train, give `N` and every bore (`stage1.d`, `stage2.d`
  and so on), and leave out the flow or a pressure.
phase: gas
options:
  plate:
    description: Plate
    default: thick
    choices:
      thick: Thick plate, which chokes
      thin: Thin plate, which does not choke
rename_in_groups:
  # With a margin, the train is sized and checked at the design flow.
  - {names: {Q: Q_design, qm: qm_design, Q_std: Q_std_design}, if_given: flow_margin}
  # Thick plates share one coefficient, which a spec gives as Cd.
  - names: {Cd_thick: Cd}
steps:
  - {use: parts.flow_margin, if_given: flow_margin}

  - group: train
    steps:
      - use: parts.gas_state
      - {use: parts.pipe_flow, only: mass_flow}

      - heading: Number of stages
      - use: parts.pressures
      - {use: parts.gas_service, only: stage_count}
      - {equation: N = N_min, unless_given: N}
      - {use: parts.pipe_flow, only: pipe}

      # Sizing: each stage takes the same pressure ratio.
      - use: ro.gas
        only: plate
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
      - use: ro.gas
        only: plate
        if_given: stage2.d
        as: stage
        repeat: N
        first: {P1: P1}
        with: {P1: previous.P2}
        share: *same
        show: *columns
      - {equation: P2 = stage.last.P2, if_given: stage2.d}

      - {use: parts.installation, only: train}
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

  - use: parts.datasheet
find: [N, d, qm, Q_std, P2, P1]
examples:
  - title: Natural gas from 40 to 15 bar
    evidence: computed
    source: Separate arithmetic on this method's own rule for sharing the drop
    options: {plate: thick}
    inputs:
      qm: 5000 kg/h
      P1: 40 bara
      P2: 15 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {N: 3, stage1.d: 17.29691 mm, stage2.d: 20.36698 mm, stage3.d: 23.98010 mm}
    tolerance: 0.001 %
  - title: Natural gas from 40 to 25 bar, through three thin plates
    evidence: computed
    source: The fluids library, version 1.3.1, iterated for the permanent loss
    options: {plate: thin}
    inputs:
      qm: 5000 kg/h
      P1: 40 bara
      P2: 25 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
      N: 3
    expect: {stage1.d: 22.11485 mm, stage3.d: 25.72721 mm}
    tolerance: 0.001 %
