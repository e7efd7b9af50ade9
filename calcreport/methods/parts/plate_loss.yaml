options:
  edge: [sharp, thick, rounded, bevelled]
steps:
  - use: parts.steady_liquid
  - use: parts.flow_in_pipe
  - {use: parts.turbulent_bore, unless_given: n_holes}
  - {use: parts.turbulent_bore, with: {d: d_hole}, if_given: n_holes}
  - use: parts.loss_coefficient
  - use: parts.permanent_loss
  - use: parts.head_and_power
  - use: parts.jet_from_loss
  - use: parts.plate_sketch
assumptions:
  - The loss is the plate's alone. Friction in the pipe is not included.
sweeps:
  - id: bore
    vary: d
    from: 0.8*d
    to: min(1.3*d, (d + D)/2)
    fix: Q
    solve: [dP_loss, P2, beta, A_o, V_o, d_hole]
    show: dP_loss
