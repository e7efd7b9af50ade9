symbols:
  r_min:
    description: Least pressure ratio of a stage
    above: 0
    below: 1
    default: 0.65
    default_reason: this method's own choice, above the critical ratio of any ordinary gas
    typical: [0.6, 0.8]
  N_min: {description: Least number of stages against choking, integer: true, added: true}
steps:
  - use: parts.critical_ratio
  - equation: N_min = ceil(ln(P2/P1)/ln(r_min))
    derived: true
