steps:
  - use: parts.bore_reynolds
checks:
  - check: Re_d >= 10000
    id: reynolds
    level: warn
    limit: true
    description: Turbulent flow in the bore
    message: >-
      Re_d is {Re_d}, below 10,000, where the coefficient starts to vary with viscosity.
      Use test data for this plate, or a correlation for viscous flow.
