title: Pressure loss through a rounded orifice
version: 1
description: >-
  The permanent loss through a plate whose inlet is rounded to the radius `r`,
  in a straight pipe, by the correlation of Rennels and Hudson. Give two of the bore, the flow and the loss.
steps:
  - use: parts.plate_loss
    options: {edge: rounded}
find: [d, Q, dP_loss, K, P2, P1]
