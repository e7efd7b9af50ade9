symbols:
  Kv: {description: 'Flow coefficient, of water at 1 bar', print_as: K_v, label: m³/h}
  Cv: {description: 'Flow coefficient, of water at 1 psi', print_as: C_v, label: gpm}
  sigma: Cavitation index, on the downstream pressure
steps:
  - use: parts.restriction
  - heading: Flow coefficients
  - Kv = Q/(1 m3/h)*sqrt((rho/(999.1 kg/m3))/(dP_loss/(1 bar)))
  - Cv = 1.1561*Kv
  - heading: Cavitation
  - use: parts.liquid_choking
  - sigma = (P2 - Pv)/(P1 - P2)
checks:
  - check: P2 > Pv
    id: flashing
    description: The liquid does not flash downstream
    message: >-
      The downstream pressure, {P2}, is not above the vapour pressure, {Pv}, so the liquid flashes and these
      results do not hold. Stages cannot cure that: raise the downstream pressure, or size for two-phase flow.
  - check: sigma > sigma_min
    id: cavitation
    level: warn
    description: Screen for cavitation
    message: >-
      The cavitation index is {sigma}, not above {sigma_min}. Raise the downstream pressure, or take the drop in
      stages with ro.liquid_train (stages needed: {N_min}).
