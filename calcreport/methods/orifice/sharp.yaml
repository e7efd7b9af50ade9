title: Pressure loss through a sharp-edged orifice
version: 1
description: >-
  The permanent loss through a thin plate with a square edge, in a straight pipe, by the correlation of
  Rennels and Hudson.
usage: >-
  Give two of the bore, the flow and the loss. For several holes give `n_holes`, with `d_hole` in place of
  `d`.
steps:
  - use: parts.plate_loss
    options: {edge: sharp}
find: [d, d_hole, Q, dP_loss, K, P2, P1]
examples:
  - title: Water through a plate of half the bore
    evidence: computed
    source: Separate arithmetic on the published equations
    inputs: {Q: 72 m3/h, D: 100 mm, d: 50 mm, rho: 998 kg/m3, mu: 1 cP}
    expect: {K_o: 1.918044, dP_loss: 99.30231 kPa}
    tolerance: 0.001 %
