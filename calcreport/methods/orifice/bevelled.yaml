title: Pressure loss through a bevelled orifice
version: 1
description: >-
  The permanent loss through a plate whose inlet is bevelled, in a straight pipe, by the correlation of
  Rennels and Hudson.
usage: >-
  Give two of the bore, the flow and the loss. For several holes give `n_holes`, with `d_hole` in place of
  `d`.
steps:
  - use: parts.plate_loss
    options: {edge: bevelled}
find: [d, d_hole, Q, dP_loss, K, P2, P1]
examples:
  - title: Water through a 45° bevel
    evidence: published
    source: HydrauCalc 2020b, worked example
    inputs: {Q: 18 m3/h, D: 70.3 mm, d: 35 mm, l: 7 mm, psi: 45 deg, rho: 998.2061 kg/m3, nu: 1.0034 mm2/s}
    expect:
      C_b: 0.36487
      lambda: 1.413512
      K_o: 1.477872
      K: 24.05392
      dP_loss: 19.92118 kPa
      V_c: 7.345876 m/s
      Re_d: 181275.6
    tolerance: 0.003 %
