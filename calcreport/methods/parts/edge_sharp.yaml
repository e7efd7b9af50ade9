steps:
  - use: parts.square_jet
  - equation: K_o = 0.0696*(1 - beta^5)*lambda^2 + (lambda - beta^2)^2
    reference: rennels
assumptions:
  - The plate is thin, and its upstream edge is square, with no burr or wear.
