title: Restriction orifices in series, for a liquid
version: 1
description: >-
  The least number of plates that keeps each clear of cavitation, with the drop shared so that all have the
  same cavitation index.
usage: >-
  Give `N` to choose the number. To rate an existing train, give `N` and every bore (`stage1.d`, `stage2.d`
  and so on), and leave out the flow or a pressure.
phase: liquid
options:
  edge:
    description: Edge
    default: sharp
    choices:
      sharp: Thin plate with a square edge
      thick: Thick plate with a square edge
      rounded: Rounded inlet
      bevelled: Bevelled inlet
steps:
  - {use: parts.flow_margin, if_given: flow_margin}
  - {use: parts.liquid_train, with: {Q: Q_design, qm: qm_design}, if_given: flow_margin}
  - {use: parts.liquid_train, unless_given: flow_margin}
  - use: parts.datasheet
find: [N, d, Q, P2, P1, dP_loss]
examples:
  - title: Hot water from 16 to 4 bar
    evidence: computed
    source: Separate arithmetic on this method's own rule for sharing the drop
    options: {edge: sharp}
    inputs: {Q: 50 m3/h, P1: 16 bara, P2: 4 bara, D: 102.26 mm, rho: 972 kg/m3, mu: 0.35 cP, Pv: 47.4 kPa(a)}
    expect: {N: 3, stage1.d: 28.24691 mm, stage2.d: 31.73194 mm, stage3.d: 35.57685 mm}
    tolerance: 0.001 %
  - title: The same duty with a thick plate
    evidence: computed
    source: Separate arithmetic on this method's own rule for sharing the drop
    options: {edge: thick}
    inputs:
      Q: 50 m3/h
      P1: 16 bara
      P2: 4 bara
      D: 102.26 mm
      rho: 972 kg/m3
      mu: 0.35 cP
      Pv: 47.4 kPa(a)
      t: 30 mm
    expect: {stage1.d: 24.57228 mm, stage3.d: 31.90683 mm}
    tolerance: 0.001 %
  - title: The same duty with a rounded inlet
    evidence: computed
    source: Separate arithmetic on this method's own rule for sharing the drop
    options: {edge: rounded}
    inputs:
      Q: 50 m3/h
      P1: 16 bara
      P2: 4 bara
      D: 102.26 mm
      rho: 972 kg/m3
      mu: 0.35 cP
      Pv: 47.4 kPa(a)
      r: 3 mm
    expect: {stage1.d: 24.98497 mm, stage3.d: 32.03191 mm}
    tolerance: 0.001 %
  - title: The same duty with a bevelled inlet
    evidence: computed
    source: Separate arithmetic on this method's own rule for sharing the drop
    options: {edge: bevelled}
    inputs:
      Q: 50 m3/h
      P1: 16 bara
      P2: 4 bara
      D: 102.26 mm
      rho: 972 kg/m3
      mu: 0.35 cP
      Pv: 47.4 kPa(a)
      l: 5 mm
      psi: 45 deg
    expect: {stage1.d: 26.71474 mm, stage3.d: 33.82684 mm}
    tolerance: 0.001 %
