symbols:
  sigma_min:
    description: Least cavitation index
    above: 0
    default: 1.5
    default_reason: a screen only
    typical: [1.5, 6]
  N_min: {description: Least number of stages against cavitation, integer: true, added: true}
steps:
  - use: parts.vapour_pressure
  - equation: N_min = ceil(ln((P1 - Pv)/(P2 - Pv))/ln(1 + 1/sigma_min))
    derived: true
assumptions:
  - text: >-
      The cavitation index is (*P*₂ − *P*ᵥ)/(*P*₁ − *P*₂); the index on *P*₁ is larger by exactly 1. Its limit is
      a screen: the real one rises steeply with the diameter ratio and with the size of the pipe.
    reference: tullis
references:
  tullis: Tullis and Govindarajan, 1973, on cavitation at orifices
