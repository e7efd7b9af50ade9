symbols:
  beta: {description: Diameter ratio, above: 0, below: 1, typical: [0.2, 0.75]}
  d: {essential: true}
  Q: {essential: true}
steps:
  - beta = d/D
  - use: parts.pipe
  - use: parts.bore
checks:
  - check: d < D
    required: true
    message: The orifice bore, {d}, is not smaller than the pipe's, {D}.
