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
  - {use: parts.gas_margin, if_given: flow_margin}
  - use: parts.gas_ro
    if_given: flow_margin
    with: {Q: Q_design, qm: qm_design, Q_std: Q_std_design, Cd_thick: Cd}
  - {use: parts.gas_ro, with: {Cd_thick: Cd}, unless_given: flow_margin}
  - use: parts.datasheet
find: [d, d_machined, qm, Q_std, qm_machined, P2, P1, L_p, beta]
examples:
  - title: Natural gas from 20 to 10 bar
    evidence: computed
    source: Separate arithmetic on this method's equations
    options: {plate: thick}
    inputs:
      qm: 5000 kg/h
      P1: 20 bara
      P2: 10 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 23.50510 mm}
    tolerance: 0.001 %
  - title: Natural gas from 20 to 17 bar, through a thin plate
    evidence: computed
    source: The fluids library, version 1.3.1, iterated for the permanent loss
    options: {plate: thin}
    inputs:
      qm: 5000 kg/h
      P1: 20 bara
      P2: 17 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 30.59996 mm}
    tolerance: 0.001 %
  - title: A choked letdown of 50 t/h
    evidence: computed
    source: Separate arithmetic on this method's equations
    inputs:
      qm: 50 t/h
      P1: 40 bara
      P2: 15 bara
      D: 303.18 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 52.57009 mm, rho: 32.44703 kg/m3, r_c: 0.543927}
    tolerance: 0.001 %
  - title: Sound power of a relief
    evidence: published
    source: The Energy Institute's guideline on pipework vibration, example D.2.3, at second hand
    inputs:
      qm: 53482 kg/h
      P1: 99 bara
      P2: 1 bara
      D: 500 mm
      T: 410.15 K
      M: 21.75 g/mol
      Z: 1
      k: 1.3
      SFF: 0
    expect: {L_w: 164.7}
    tolerance: 0.04 %
