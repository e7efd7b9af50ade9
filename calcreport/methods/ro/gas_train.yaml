title: Restriction orifices in series, for a gas
version: 1
description: >-
  The least number of plates that keeps each from choking, with the same pressure ratio across every one.
usage: >-
  Give `N` to choose the number. To rate an existing train, give `N` and every bore (`stage1.d`, `stage2.d`
  and so on), and leave out the flow or a pressure.
phase: gas
options:
  plate:
    description: Plate
    default: thick
    choices:
      thick: Thick plate, which chokes
      thin: Thin plate, which does not choke
steps:
  - {use: parts.flow_margin, if_given: flow_margin}
  - {use: parts.gas_train, with: {Q: Q_design, qm: qm_design, Cd_thick: Cd}, if_given: flow_margin}
  - {use: parts.gas_train, with: {Cd_thick: Cd}, unless_given: flow_margin}
  - use: parts.datasheet
find: [N, d, qm, Q_std, P2, P1]
