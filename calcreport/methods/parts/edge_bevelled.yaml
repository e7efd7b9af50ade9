symbols:
  l: {description: Bevel length, unit: mm, us_unit: in, above: 0, typical: [1 mm, 20 mm]}
  psi: {description: Bevel angle to the axis, unit: deg, range: [0 deg, 90 deg], typical: [15 deg, 60 deg]}
  x: {description: Relative bevel length, private: true, above: 0}
  C_b: Bevel coefficient
  psi_max: {description: Steepest bevel that fits inside the pipe, unit: deg, added: true}
steps:
  - x = l/d_hole
  - equation: C_b = (1 - psi/(90 deg))*(psi/(90 deg))^(1/(2 + x))
    reference: rennels, eq. 13.11
  - use: parts.jet
  - equation: lambda = 1 + 0.622*(1 - C_b*x^((1 - root(x, 4))/2))*G
    reference: rennels, eq. 13.10
  - equation: K_o = 0.0696*(1 - C_b*x)*(1 - 0.42*sqrt(x)*beta^2)*(1 - beta^5)*lambda^2 + (lambda - beta^2)^2
    reference: rennels, eq. 13.9
  - psi_max = atan((D - d)/(2*l))
checks:
  - check: l <= d_hole
    id: bevel_length
    level: warn
    limit: true
    description: Bevel length within the correlation's range
    message: The bevel, {l}, is longer than the bore is wide, where the correlation ends. Shorten the bevel.
    reference: rennels
  - check: psi <= psi_max
    id: bevel_angle
    level: warn
    limit: true
    description: The bevel fits inside the pipe
    message: A bevel of {psi} runs past the pipe wall. Keep it to {psi_max}, or shorten it.
    reference: rennels
assumptions:
  - The bevel faces upstream.
