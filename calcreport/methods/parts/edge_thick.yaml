symbols:
  x: {description: Relative thickness, private: true, above: 0}
  C_th: {description: Thickness coefficient, added: true}
  f:
    description: Darcy friction factor in the bore
    range: [0, inf]
    default: 0.02
    default_reason: usual for turbulent flow; it counts only where the plate is thicker than 1.4 bores
steps:
  - use: parts.thickness
  - x = t/d_hole
  - use: parts.square_jet
  - equation: C_th = if(x < 1.4, (1 - 0.5*(x/1.4)^2.5 - 0.5*(x/1.4)^3)^4.5, 0)
    reference: rennels, eq. 13.14
  - equation: >-
      K_o = 0.0696*(1 - beta^5)*lambda^2 + C_th*(lambda - beta^2)^2
      + (1 - C_th)*((lambda - 1)^2 + (1 - beta^2)^2) + f*max(x - 1.4, 0)
    reference: rennels, eqs. 13.13 and 13.15
assumptions:
  - The bore is a plain cylinder with square edges.
