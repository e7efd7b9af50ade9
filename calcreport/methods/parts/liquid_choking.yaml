steps:
  - use: parts.vapour_pressure
checks:
  - check: P_vc > Pv
    id: choked
    description: The liquid does not boil in the jet
    message: >-
      The vena contracta reaches the vapour pressure ({P_vc} against {Pv}), so the flow chokes and these
      results do not hold. Take the drop in stages (ro.liquid_train), or raise the downstream pressure.
