title: Pressure loss through a sharp-edged orifice
version: 1
description: >-
  The permanent loss through a thin plate with a square edge,
  in a straight pipe, by the correlation of Rennels and Hudson. Give two of the bore, the flow and the loss.
steps:
  - use: parts.plate_loss
    options: {edge: sharp}
find: [d, Q, dP_loss, K, P2, P1]
