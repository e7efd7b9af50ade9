title: Restriction orifice for a gas
version: 1
description: >-
  One plate for gas or steam, choked or not, screened for Mach number, noise, erosion and strength.
usage: >-
  Give all but one of the bore, the flow (`qm`, or `Q_std` in Nm3/h or scfm) and the two pressures.
  `flow_margin` adds a design margin, and `bore_step` rounds the bore and shows what it then passes. For a
  vent to air, `vent_distance` adds the sound level there.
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
  - {use: parts.gas_ro, with: {Q: Q_design, qm: qm_design, Cd_thick: Cd}, if_given: flow_margin}
  - {use: parts.gas_ro, with: {Cd_thick: Cd}, unless_given: flow_margin}
  - use: parts.datasheet
find: [d, d_machined, qm, Q_std, qm_machined, P2, P1, L_p, beta]
