symbols:
  mu: {description: Dynamic viscosity, unit: cP, us_unit: cP, above: 0, typical: [0.01 cP, 100 cP]}
  nu: {description: Kinematic viscosity, unit: mm2/s, us_unit: cSt, above: 0, typical: [0.1 mm2/s, 100 mm2/s]}
  Re_D: {description: Reynolds number in the pipe, range: [0, inf]}
steps:
  - nu = mu/rho
  - Re_D = V*D/nu
