title: Pressure loss through a rounded orifice
version: 1
description: >-
  The permanent loss through a plate whose inlet is rounded, in a straight pipe, by the correlation of Rennels
  and Hudson.
usage: >-
  Give two of the bore, the flow and the loss. For several holes give `n_holes`, with `d_hole` in place of
  `d`.
steps:
  - use: parts.plate_loss
    options: {edge: rounded}
find: [d, d_hole, Q, dP_loss, K, P2, P1]
examples:
  - title: Water through a plate with a 5 mm radius
    evidence: computed
    source: Separate arithmetic on the published equations
    inputs: {Q: 72 m3/h, D: 100 mm, d: 50 mm, rho: 998 kg/m3, mu: 1 cP, r: 5 mm}
    expect: {K_o: 1.146139, dP_loss: 59.3387 kPa}
    tolerance: 0.001 %
