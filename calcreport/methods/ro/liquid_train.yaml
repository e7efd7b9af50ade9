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
