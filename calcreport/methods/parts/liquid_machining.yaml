symbols:
  Q_machined:
    description: Flow that the machined bore passes at the same pressures
    unit: m3/h
    us_unit: gpm
    essential: true
steps:
  - {use: parts.machining, unless_given: n_holes}
  - {use: parts.machining, with: {d: d_hole}, if_given: n_holes}
  - use: parts.loss_coefficient
    unless_given: n_holes
    as: cut
    title: The plate as machined
    with: {d: d_machined}
    share: &unchanged [D, A, rho, dP_loss, t, f, r, l, psi, n_holes]
  - use: parts.loss_coefficient
    if_given: n_holes
    as: cut
    title: The plate as machined
    with: {d_hole: d_machined}
    share: *unchanged
  - heading: Flow as machined
  - Q_machined = cut.Q
