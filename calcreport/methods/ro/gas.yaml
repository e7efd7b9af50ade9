title: Restriction orifice for a gas
version: 1
description: >-
  One plate for gas or steam, choked or not, screened for Mach number, noise, erosion and strength.
usage: >-
  Give all but one of the bore, the flow (`qm`, or `Q_std` in Nm3/h or scfm) and the two pressures.
  `flow_margin` adds a design margin, and `bore_step` rounds the bore and shows what it then passes. For a
  vent to air, `vent_distance` adds the sound level there.
phase: gas
options:
  plate:
    description: Plate
    default: thick
    choices:
      thick: Thick plate, which chokes
      thin: Thin plate, which does not choke
rename_in_groups:
  # With a margin, the plate is sized and checked at the design flow.
  - {names: {Q: Q_design, qm: qm_design, Q_std: Q_std_design}, if_given: flow_margin}
  # A spec gives a thick plate's coefficient as Cd. The longer name keeps it apart from a thin plate's Cd,
  # which is worked afresh for each bore.
  - names: {Cd_thick: Cd}
steps:
  - {use: parts.flow_margin, if_given: flow_margin}

  # One plate. ro.gas_train works this group for each stage.
  - group: plate
    steps:
      - use: parts.gas_state

      - group: geometry
        steps:
          - use: parts.pipe_flow

      - group: thick_plate
        when: {plate: thick}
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
          - {use: parts.gas_service, only: critical_ratio}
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

      # A thin plate is worked as an orifice meter with corner taps.
      - group: thin_plate
        when: {plate: thin}
        steps:
          - {use: iso5167.orifice, only: plate, options: {taps: corner, phase: gas}}

      - use: parts.pressures
      - {use: parts.gas_service, only: mach_and_noise}
      - {use: parts.plate_strength, with: {dP_faces: dP_loss}, when: {plate: thick}}
      - {use: parts.plate_strength, with: {dP_faces: dP}, when: {plate: thin}}
      - heading: Reynolds number
      - {use: parts.bore_limits, only: [reynolds, turbulence]}

      # The flow is worked again through the rounded bore, at the same pressures.
      - group: as_machined
        if_given: bore_step
        symbols:
          qm_machined:
            description: Flow that the machined bore passes at the same pressures
            print_as: q_m_machined
            unit: kg/h
            us_unit: lb/h
            essential: true
        steps:
          - use: parts.machining
          - use: ro.gas
            only: [geometry, thick_plate, thin_plate]
            as: cut
            title: The plate as machined
            with: {d: d_machined}
            share: [D, A, rho, mu, nu, k, P1, P2, dP_loss, r_c, r_e, Cd_thick]
          - heading: Flow as machined
          - qm_machined = cut.qm
    checks:
      - check: P2/P1 > r_c
        when: {plate: thick}
        id: choked
        level: note
        description: The plate is not choked
        message: >-
          The plate is choked: P2/P1 is below {r_c}, so the flow does not depend on the downstream pressure. That
          suits a flow limiter. To avoid it, use ro.gas_train (stages needed: {N_min}).
      - check: P2/P1 <= 0.75
        when: {plate: thick}
        id: pressure_ratio
        level: warn
        description: Drop large enough for recovery to be ignored
        message: >-
          With so small a drop the thick-plate equation, which ignores recovery, understates the flow: by up to 14 %
          at a beta of 0.5. Choose `plate: thin`, which holds here.
      - check: d <= t <= 6*d
        when: {plate: thick}
        id: thick_plate
        level: warn
        description: Thickness for which the discharge coefficient holds
        message: >-
          The coefficient is taken to hold from 1 to 6 bores thick, and {t} is outside that for a bore of {d}. Change
          the thickness, choose `plate: thin`, or give a tested Cd.
    assumptions:
      - text: The plate is square-edged, and about 1 to 6 bores thick. No source has been confirmed for that range.
        when: {plate: thick}
      - text: A thin plate does not choke. Its flow goes on rising as the downstream pressure falls, so it is a poor flow limiter.
        when: {plate: thin}

  - group: vent
    if_given: vent_distance
    symbols:
      vent_distance:
        description: Distance from the vent
        print_as: x_vent
        unit: m
        us_unit: ft
        above: 0
        typical: [10 m, 300 m]
      L_30: {description: 'Sound level at 30 m, for 1 W of jet power', label: dB, added: true}
      L_p: {description: Sound pressure level at that distance, label: dB, essential: true}
    steps:
      - heading: Noise of a vent to air
      - equation: L_30 = min(87.9084*log10(P1/P2) + 12.7647, 4.8239*log10(P1/P2) + 51.6217)
        reference: api521
      - equation: L_p = L_30 + 10*log10(qm*c_s^2/(2*(1 W))) - 20*log10(vent_distance/(30 m))
        reference: api521
    checks:
      - check: P2 <= 110 kPa
        required: true
        message: >-
          The estimate of sound at a distance covers only a vent to air, and P2 is {P2}. For a plate in a line, leave
          out vent_distance, and go by the sound power L_w.
    references:
      api521: API 521, through a fit to its chart of vent noise

  - heading: Stages
  - {use: parts.gas_service, only: stage_count}
  - {use: parts.installation, only: straight_lengths}

  - group: drawings
    steps:
      - {use: parts.plate_sketch, options: {edge: thick}, when: {plate: thick}}
      - {use: parts.plate_sketch, when: {plate: thin}}
      - {use: parts.meter, only: gas_profile, options: {phase: gas}, when: {plate: thin}}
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

  - use: parts.datasheet
find: [d, d_machined, qm, Q_std, qm_machined, P2, P1, L_p, beta]
examples:
  - title: Natural gas from 20 to 10 bar
    evidence: computed
    source: Separate arithmetic on this method's equations
    options: {plate: thick}
    inputs:
      qm: 5000 kg/h
      P1: 20 bara
      P2: 10 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 23.50510 mm}
    tolerance: 0.001 %
  - title: Natural gas from 20 to 17 bar, through a thin plate
    evidence: computed
    source: The fluids library, version 1.3.1, iterated for the permanent loss
    options: {plate: thin}
    inputs:
      qm: 5000 kg/h
      P1: 20 bara
      P2: 17 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 30.59996 mm}
    tolerance: 0.001 %
  - title: A choked letdown of 50 t/h
    evidence: computed
    source: Separate arithmetic on this method's equations
    inputs:
      qm: 50 t/h
      P1: 40 bara
      P2: 15 bara
      D: 303.18 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 52.57009 mm, rho: 32.44703 kg/m3, r_c: 0.543927}
    tolerance: 0.001 %
  - title: Sound power of a relief
    evidence: published
    source: The Energy Institute's guideline on pipework vibration, example D.2.3, at second hand
    inputs:
      qm: 53482 kg/h
      P1: 99 bara
      P2: 1 bara
      D: 500 mm
      T: 410.15 K
      M: 21.75 g/mol
      Z: 1
      k: 1.3
      SFF: 0
    expect: {L_w: 164.7}
    tolerance: 0.04 %
