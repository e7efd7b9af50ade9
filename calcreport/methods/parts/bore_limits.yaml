# The Reynolds number in a bore, and the limits within which a restriction's coefficient holds.
steps:
  - group: reynolds
    symbols:
      Re_d: {description: Reynolds number in the bore, range: [0, inf]}
    steps:
      - Re_d = V_o*d/nu

  - group: turbulence
    checks:
      - check: Re_d >= 10000
        id: reynolds
        level: warn
        limit: true
        description: Turbulent flow in the bore
        message: >-
          Re_d is {Re_d}, below 10,000, where the coefficient starts to vary with viscosity.
          Use test data for this plate, or a correlation for viscous flow.

  - group: coefficient
    checks:
      - check: Cd <= 1
        id: discharge_coefficient
        level: warn
        description: A possible discharge coefficient
        message: Cd is {Cd}, which would pass more than an ideal nozzle. Check it, or the values that it came from.

  - group: restriction
    symbols:
      dP_loss: {above: 0}
    checks:
      - check: 0.2 <= beta <= 0.7
        id: beta_range
        level: warn
        limit: true
        description: Diameter ratio within the usual range
        message: >-
          Beta is {beta}, outside 0.2 to 0.7. Below that range, take the drop in stages or use a smaller pipe;
          above it, use a larger pipe.
      - check: V_o <= 100 m/s
        id: erosion
        level: warn
        description: Velocity in the bore, against erosion
        message: >-
          The velocity in the bore is {V_o}, above 100 m/s, so any solids or droplets will wear the edge. Choose a
          hard material, or take the drop in stages.
