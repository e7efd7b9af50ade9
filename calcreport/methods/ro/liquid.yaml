title: Restriction orifice for a liquid
version: 1
description: >-
  One plate, sized on the permanent loss after recovery, and screened for cavitation, flashing, erosion and
  strength.
usage: >-
  Give all but one of the bore, the flow and the two pressures. `flow_margin` adds a design margin, and
  `bore_step` rounds the bore and shows what it then passes. `n_holes` makes it a multi-hole plate.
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
  - {use: parts.liquid_ro, with: {Q: Q_design, qm: qm_design}, if_given: flow_margin}
  - {use: parts.liquid_ro, unless_given: flow_margin}
  - use: parts.datasheet
find: [d, d_hole, d_machined, Q, Q_machined, P2, P1, dP_loss, beta]
examples:
  - title: Water, losing 1 bar
    evidence: computed
    source: Separate arithmetic on the published equations
    options: {edge: sharp}
    inputs:
      Q: 50 m3/h
      P1: 6 bara
      P2: 5 bara
      D: 102.26 mm
      rho: 998.2 kg/m3
      mu: 1.002 cP
      Pv: 2.339 kPa(a)
      t: 6 mm
      S: 115 MPa
    expect: {d: 42.94058 mm, sigma: 4.97661, Kv: 49.97747, t_min: 2.134532 mm}
    tolerance: 0.001 %
  - title: The same duty with a thick plate
    evidence: computed
    source: Separate arithmetic on the published equations
    options: {edge: thick}
    inputs:
      Q: 50 m3/h
      P1: 6 bara
      P2: 5 bara
      D: 102.26 mm
      rho: 998.2 kg/m3
      mu: 1.002 cP
      Pv: 2.339 kPa(a)
      t: 50 mm
    expect: {d: 37.63516 mm}
    tolerance: 0.001 %
  - title: The same duty with a rounded inlet
    evidence: computed
    source: Separate arithmetic on the published equations
    options: {edge: rounded}
    inputs:
      Q: 50 m3/h
      P1: 6 bara
      P2: 5 bara
      D: 102.26 mm
      rho: 998.2 kg/m3
      mu: 1.002 cP
      Pv: 2.339 kPa(a)
      r: 3 mm
    expect: {d: 39.18519 mm}
    tolerance: 0.001 %
  - title: The same duty with a bevelled inlet
    evidence: computed
    source: Separate arithmetic on the published equations
    options: {edge: bevelled}
    inputs:
      Q: 50 m3/h
      P1: 6 bara
      P2: 5 bara
      D: 102.26 mm
      rho: 998.2 kg/m3
      mu: 1.002 cP
      Pv: 2.339 kPa(a)
      l: 5 mm
      psi: 45 deg
    expect: {d: 41.01481 mm}
    tolerance: 0.001 %
  - title: The same duty with a margin, and a rounded-off bore
    evidence: computed
    source: Separate arithmetic on the published equations
    inputs:
      Q: 50 m3/h
      P1: 6 bara
      P2: 5 bara
      D: 102.26 mm
      rho: 998.2 kg/m3
      mu: 1.002 cP
      Pv: 2.339 kPa(a)
      flow_margin: 10 %
      bore_step: 0.5 mm
    expect: {d: 44.75505 mm, d_machined: 45 mm, Q_machined: 55.70139 m3/h}
    tolerance: 0.001 %
