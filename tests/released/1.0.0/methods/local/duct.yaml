title: Water in a round duct
version: 1
phase: liquid
symbols:
  P1: {description: Pressure, unit: bara}
  T: {description: Temperature, unit: degC, kind: absolute}
steps:
  - use: parts.mass_flow
  - use: parts.pipe
  - use: parts.pipe_reynolds
  - q = rho*V^2/2
find: [Re_D, q]
