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
