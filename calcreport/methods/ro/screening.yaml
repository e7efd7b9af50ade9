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
  - {use: parts.flow_margin, if_given: flow_margin, when: {phase: liquid}}
  - {use: parts.gas_margin, if_given: flow_margin, when: {phase: gas}}
  - {use: parts.screening, with: {Q: Q_design, qm: qm_design, Q_std: Q_std_design}, if_given: flow_margin}
  - {use: parts.screening, unless_given: flow_margin}
  - use: parts.datasheet
find: [d, Q, qm, P2, P1, beta]
examples:
  - title: Water, losing 1 bar
    evidence: computed
    source: Separate arithmetic on this method's equations
    options: {phase: liquid}
    inputs:
      Q: 50 m3/h
      P1: 6 bara
      P2: 5 bara
      D: 102.26 mm
      rho: 998.2 kg/m3
      mu: 1.002 cP
      Pv: 2.339 kPa(a)
    expect: {beta: 0.4339318, Cd: 0.6344786}
    tolerance: 0.001 %
  - title: Natural gas from 20 to 15 bar
    evidence: computed
    source: Separate arithmetic on this method's equations
    options: {phase: gas}
    inputs:
      qm: 5000 kg/h
      P1: 20 bara
      P2: 15 bara
      D: 102.26 mm
      T: 25 °C
      M: 18.5 kg/kmol
      Z: 0.92
      k: 1.31
      mu: 0.012 cP
    expect: {d: 27.73242 mm}
    tolerance: 0.001 %
