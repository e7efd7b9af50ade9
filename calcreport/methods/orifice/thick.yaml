title: Pressure loss through a thick or multi-hole orifice
version: 1
description: >-
  The permanent loss through a square-edged plate of thickness `t`, with one hole or `n_holes`,
  in a straight pipe, by the correlation of Rennels and Hudson. Give two of the bore, the flow and the loss.
steps:
  - use: parts.plate_loss
    options: {edge: thick}
find: [d, Q, dP_loss, K, P2, P1]
