symbols:
  r: {description: Inlet radius, unit: mm, us_unit: in, range: [0, inf], typical: [0.5 mm, 20 mm]}
  x: {description: Relative inlet radius, private: true, range: [0, inf]}
steps:
  - x = r/d_hole
  - use: parts.jet
  - equation: lambda = 1 + 0.622*(1 - 0.30*sqrt(x) - 0.70*x)^4*G
    reference: rennels
  - equation: K_o = 0.0696*(1 - 0.569*x)*(1 - sqrt(x)*beta)*(1 - beta^5)*lambda^2 + (lambda - beta^2)^2
    reference: rennels
checks:
  - check: r <= d_hole
    id: inlet_radius
    level: warn
    limit: true
    description: Radius within the correlation's range
    message: The inlet radius, {r}, is larger than the bore, where the correlation ends. Take a smaller radius.
    reference: rennels
  - check: r <= (D - d)/2
    id: inlet_radius
    level: warn
    limit: true
    description: The rounding fits inside the pipe
    message: A radius of {r} does not fit between the bore and the pipe wall. Take a smaller radius.
    reference: rennels
assumptions:
  - The inlet is rounded to a quarter circle, which faces upstream.
