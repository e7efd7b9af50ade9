symbols:
  P_vc:
    description: Pressure at the vena contracta
    unit: kPa(a)
    us_unit: psia
    kind: absolute
    added: true
steps:
  - P_vc = P1 - dP_vc
  - use: parts.liquid_choking
    if_given: Pv
checks:
  - check: P_vc > 0 Pa
    id: choked
    if_given: P1
    unless_given: Pv
    description: The jet stays above a vacuum
    message: >-
      The pressure at the vena contracta comes out as {P_vc}, which no liquid can reach, so the results do not
      hold. Check P1, or take a larger bore.
figures:
  - id: profile
    caption: Pressure and velocity through the restriction.
    stations: [Upstream, Vena contracta, Downstream]
    panels:
      - {title: Pressure, values: [P1, P_vc, P2], limits: Pv}
      - {title: Pressure change, values: [0*dP_vc, -dP_vc, -dP_loss], unless_given: [P1, P2]}
      - {title: Velocity, values: [V, V_c, V]}
