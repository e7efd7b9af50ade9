# Areas, velocities and the Reynolds number of a flow in a pipe, and in a bore within it.
steps:
  - heading: Geometry and flow

  - group: mass_flow
    symbols:
      Q: {description: Volume flow, unit: m3/h, us_unit: gpm, range: [0, inf], typical: [1 m3/h, 2000 m3/h]}
      qm:
        description: Mass flow
        print_as: q_m
        unit: kg/s
        us_unit: lb/h
        range: [0, inf]
        typical: [0.1 kg/s, 500 kg/s]
      rho: {description: Density, unit: kg/m3, us_unit: lb/ft3, above: 0, typical: [0.5 kg/m3, 1500 kg/m3]}
    steps:
      - qm = rho*Q

  - group: diameter_ratio
    symbols:
      beta: {description: Diameter ratio, above: 0, below: 1, typical: [0.2, 0.75]}
      d: {essential: true}
      Q: {essential: true}
    steps:
      - beta = d/D
    checks:
      - check: d < D
        required: true
        message: The orifice bore, {d}, is not smaller than the pipe's, {D}.

  - group: pipe
    symbols:
      D: {description: Pipe bore, unit: mm, us_unit: in, above: 0, essential: true, typical: [25 mm, 1000 mm]}
      A: {description: Pipe area, unit: mm2, us_unit: in2, above: 0}
      V: {description: Velocity in the pipe, unit: m/s, us_unit: ft/s, range: [0, inf]}
    steps:
      - A = pi*D^2/4
      - V = Q/A

  - group: bore
    symbols:
      d: {description: Orifice bore, unit: mm, us_unit: in, above: 0, typical: [5 mm, 500 mm]}
      A_o: {description: Orifice area, unit: mm2, us_unit: in2, above: 0}
      V_o: {description: Velocity in the bore, unit: m/s, us_unit: ft/s, range: [0, inf]}
    steps:
      - A_o = pi*d^2/4
      - V_o = Q/A_o

  - group: reynolds
    symbols:
      mu: {description: Dynamic viscosity, unit: cP, us_unit: cP, above: 0, typical: [0.01 cP, 100 cP]}
      nu: {description: Kinematic viscosity, unit: mm2/s, us_unit: cSt, above: 0, typical: [0.1 mm2/s, 100 mm2/s]}
      Re_D: {description: Reynolds number in the pipe, range: [0, inf]}
    steps:
      - nu = mu/rho
      - Re_D = V*D/nu
