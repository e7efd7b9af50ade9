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
