title: Pressure loss through a bevelled orifice
version: 1
description: >-
  The permanent loss through a plate whose inlet is bevelled at `psi` over the length `l`,
  in a straight pipe, by the correlation of Rennels and Hudson. Give two of the bore, the flow and the loss.
steps:
  - use: parts.plate_loss
    options: {edge: bevelled}
find: [d, Q, dP_loss, K, P2, P1]
