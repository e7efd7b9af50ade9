title: Orifice plate flow meter to ISO 5167-2
version: 1
description: >-
  A square-edged orifice meter, by the Reader-Harris/Gallagher equation.
usage: >-
  Give two of the bore, the flow and the differential. For hot service give `T` and `alpha_d`, and the sheet
  reports the cold bore to machine.
options:
  taps:
    description: Pressure taps
    choices: {corner: Corner taps, flange: Flange taps, D_D2: D and D/2 taps}
  phase:
    description: Phase
    choices: {liquid: Liquid, gas: Gas or steam}
symbols:
  U_Cd: {description: 'Uncertainty of the discharge coefficient, at about 95 %', unit: '%', digits: 2, added: true}
  U_epsilon: {description: 'Uncertainty of the expansibility, at about 95 %', unit: '%', digits: 2, added: true}
steps:
  - use: parts.meter_inlet
  - use: parts.iso_orifice
  - use: parts.meter_outlet
  - heading: Uncertainty that the standard states
  - equation: >-
      U_Cd = (if(beta < 0.2, 0.7 - beta, if(beta <= 0.6, 0.5, 1.667*beta - 0.5))
      + if(D < 71.12 mm, 0.9*(0.75 - beta)*(2.8 - D/(25.4 mm)), 0)
      + if(beta > 0.5 and Re_D < 10000, 0.5, 0))*(1 %)
    reference: iso5167-2, 5.3.3
  - equation: U_epsilon = 3.5*dP/(k*P1)*(1 %)
    reference: iso5167-2, 5.3.3
    when: {phase: gas}
  - use: parts.plate_sketch
find: [d, d_20, qm, Q, Q_std, dP, dP_loss]
checks:
  - check: 0.10 <= beta <= 0.75
    id: beta_range
    level: warn
    limit: true
    description: Diameter ratio within the standard's range
    message: Beta is {beta}, outside the standard's 0.10 to 0.75. Change the differential or the pipe.
    reference: iso5167-2, 5.3.1
assumptions:
  - A ± beside a result comes from the inputs alone. The uncertainty that the standard states for its own equations is in addition.
references:
  iso5167-2: ISO 5167-2:2022, on orifice plates
examples:
  - title: Water, flange taps
    evidence: computed
    source: The fluids library, version 1.3.1
    options: {taps: flange, phase: liquid}
    inputs: {Q: 250 m3/h, dP: 25 kPa, D: 202.74 mm, rho: 998.2 kg/m3, mu: 1.002 cP}
    expect: {d: 135.7127 mm}
    tolerance: 0.001 %
  - title: Air, flange taps
    evidence: computed
    source: The fluids library, version 1.3.1
    options: {taps: flange, phase: gas}
    inputs: {qm: 10000 kg/h, dP: 5 kPa, D: 202.74 mm, P1: 10 bara, rho: 11.7 kg/m3, mu: 0.0185 cP, k: 1.4}
    expect: {d: 125.6636 mm}
    tolerance: 0.001 %
  - title: Water, corner taps
    evidence: computed
    source: The fluids library, version 1.3.1
    options: {taps: corner, phase: liquid}
    inputs: {Q: 250 m3/h, dP: 25 kPa, D: 202.74 mm, rho: 998.2 kg/m3, mu: 1.002 cP}
    expect: {d: 135.7646 mm}
    tolerance: 0.001 %
  - title: Air, corner taps
    evidence: computed
    source: The fluids library, version 1.3.1
    options: {taps: corner, phase: gas}
    inputs: {qm: 10000 kg/h, dP: 5 kPa, D: 202.74 mm, P1: 10 bara, rho: 11.7 kg/m3, mu: 0.0185 cP, k: 1.4}
    expect: {d: 125.6620 mm}
    tolerance: 0.001 %
  - title: Water, D and D/2 taps
    evidence: computed
    source: The fluids library, version 1.3.1
    options: {taps: D_D2, phase: liquid}
    inputs: {Q: 250 m3/h, dP: 25 kPa, D: 202.74 mm, rho: 998.2 kg/m3, mu: 1.002 cP}
    expect: {d: 135.3358 mm}
    tolerance: 0.001 %
  - title: Air, D and D/2 taps
    evidence: computed
    source: The fluids library, version 1.3.1
    options: {taps: D_D2, phase: gas}
    inputs: {qm: 10000 kg/h, dP: 5 kPa, D: 202.74 mm, P1: 10 bara, rho: 11.7 kg/m3, mu: 0.0185 cP, k: 1.4}
    expect: {d: 125.4627 mm}
    tolerance: 0.001 %
  - title: The flow of water from a reading
    evidence: published
    source: Crane TP-410, example 7.23, as quoted in the documentation of the fluids library
    options: {taps: D_D2, phase: liquid}
    inputs: {D: 102.26 mm, d: 50.8 mm, dP: 13805.2 Pa, rho: 998.98 kg/m3, mu: 1.1 cP}
    expect: {Q: 106 gpm}
    tolerance: 0.4 %
  - title: The flow of gas from a reading
    evidence: computed
    source: The tests of the pvtlib library
    options: {taps: flange, phase: gas}
    inputs: {D: 300 mm, d: 100 mm, dP: 280 mbar, P1: 20 bara, rho: 15 kg/m3, mu: 0.0112 cP, k: 1.2}
    expect: {qm: 4.320914 kg/s, Cd: 0.599031}
    tolerance: 0.001 %
