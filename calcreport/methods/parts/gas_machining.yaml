symbols:
  qm_machined:
    description: Flow that the machined bore passes at the same pressures
    print_as: q_m_machined
    unit: kg/h
    us_unit: lb/h
    essential: true
steps:
  - use: parts.machining
  - use: parts.gas_flow
    as: cut
    title: The plate as machined
    with: {d: d_machined}
    share: [D, A, rho, mu, nu, k, P1, P2, dP_loss, r_c, r_e, Cd_thick]
  - heading: Flow as machined
  - qm_machined = cut.qm
