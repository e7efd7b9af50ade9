title: Restriction orifice by the common spreadsheet procedure
version: 1
description: >-
  For checking old sheets. It takes the discharge coefficient from a rule of thumb and ignores recovery, so
  its bore gives less permanent loss than was asked for. For a new design use ro.liquid or ro.gas.
usage: >-
  Give all but one of the bore, the flow and the two pressures.
options:
  phase:
    description: Phase
    choices: {liquid: Liquid, gas: Gas or steam}
steps:
  - {use: parts.flow_margin, if_given: flow_margin}
  - {use: parts.screening, with: {Q: Q_design, qm: qm_design}, if_given: flow_margin}
  - {use: parts.screening, unless_given: flow_margin}
  - use: parts.datasheet
find: [d, Q, qm, P2, P1, beta]
