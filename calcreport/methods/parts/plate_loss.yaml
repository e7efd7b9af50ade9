# The loss of a liquid through a plate, by Rennels and Hudson. K_o and lambda depend on the edge, and stand in
# orifice.sharp, orifice.thick, orifice.rounded and orifice.bevelled, which work them between `holes` and `loss`.
options:
  edge: [sharp, thick, rounded, bevelled]
steps:
  - group: flow
    steps:
      - {use: parts.liquid_flow, only: steady}
      - use: parts.pipe_flow
      # With several holes, the Reynolds number is that of one hole.
      - {use: parts.bore_limits, only: [reynolds, turbulence], unless_given: n_holes}
      - {use: parts.bore_limits, only: [reynolds, turbulence], with: {d: d_hole}, if_given: n_holes}
    assumptions:
      - The loss is the plate's alone. Friction in the pipe is not included.

  - group: holes
    symbols:
      K_o: {description: Loss coefficient on the bore's velocity, above: 0}
      K: {description: Loss coefficient on the pipe's velocity, above: 0}
      dP_loss: {essential: true}
    steps:
      # A plate as machined starts here, since it needs no Reynolds number.
      - {use: parts.pipe_flow, only: [mass_flow, diameter_ratio, pipe, bore]}
      - group: several_holes
        if_given: n_holes
        symbols:
          n_holes: {description: Number of holes, integer: true, range: [1, inf]}
          d_hole: {description: Bore of each hole, unit: mm, us_unit: in, above: 0, essential: true}
        steps:
          - equation: d = d_hole*sqrt(n_holes)
            description: Equivalent single bore
            derived: true
        assumptions:
          - >-
            Several holes act as one bore, *d*, of the same total area, with the edge's proportions and the Reynolds
            number taken on one hole. This is an estimate, and no part of the published correlation.

  - group: loss
    steps:
      - K = K_o*(A/A_o)^2
      - heading: Pressure loss
      - dP_loss = K*rho*V^2/2

  - group: downstream
    steps:
      - use: parts.pressures
      - {use: parts.liquid_flow, only: head_and_power}
    sweeps:
      - id: bore
        vary: d
        from: 0.8*d
        to: min(1.3*d, (d + D)/2)
        fix: Q
        solve: [dP_loss, P2, beta, A_o, V_o, d_hole]
        show: dP_loss

  - group: jet
    symbols:
      V_c: {description: Velocity at the vena contracta, unit: m/s, us_unit: ft/s}
      A_c: {description: Area of the jet at the vena contracta, unit: mm2, us_unit: in2, added: true}
      dP_vc: {description: Pressure drop to the vena contracta, unit: kPa, us_unit: psi, added: true}
    steps:
      - heading: Vena contracta
      - V_c = lambda*V_o
      - A_c = A_o/lambda
      - equation: dP_vc = rho*V_o^2/2*(lambda^2*(1 + 0.0696*(1 - beta^5)) - beta^4)
        derived: true
        when: {edge: [sharp, thick]}
      # The loss before the jet is all of K_o but its expansion afterwards.
      - equation: dP_vc = rho*V_o^2/2*(lambda^2 + K_o - (lambda - beta^2)^2 - beta^4)
        derived: true
        when: {edge: [rounded, bevelled]}
      - {use: parts.cavitation, only: vena_contracta}
      - use: parts.plate_sketch
