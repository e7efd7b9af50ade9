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
  - {use: parts.gas_margin, if_given: flow_margin}
  - use: parts.gas_train
    if_given: flow_margin
    with: {Q: Q_design, qm: qm_design, Q_std: Q_std_design, Cd_thick: Cd}
  - {use: parts.gas_train, with: {Cd_thick: Cd}, unless_given: flow_margin}
  - use: parts.datasheet
find: [N, d, qm, Q_std, P2, P1]
examples:
  - title: Natural gas from 40 to 15 bar
    evidence: computed
    source: Separate arithmetic on this method's own rule for sharing the drop
    options: {plate: thick}
    inputs:
      qm: 5000 kg/h
      P1: 40 bara
      P2: 15 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {N: 3, stage1.d: 17.29691 mm, stage2.d: 20.36698 mm, stage3.d: 23.98010 mm}
    tolerance: 0.001 %
  - title: Natural gas from 40 to 25 bar, through three thin plates
    evidence: computed
    source: The fluids library, version 1.3.1, iterated for the permanent loss
    options: {plate: thin}
    inputs:
      qm: 5000 kg/h
      P1: 40 bara
      P2: 25 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
      N: 3
    expect: {stage1.d: 22.11485 mm, stage3.d: 25.72721 mm}
    tolerance: 0.001 %
