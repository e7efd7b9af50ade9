figures:
  - id: profile
    caption: Pressure and velocity through the restriction. The jet's velocity is that of an isentropic expansion.
    stations: [Upstream, Vena contracta, Downstream]
    panels:
      - {title: Pressure, values: [P1, P1 - dP, P2]}
      - title: Velocity
        values:
          - V
          - sqrt(V^2 + 2*k/(k - 1)*P1/rho*(1 - tau^((k - 1)/k)))
          - V*P1/P2
