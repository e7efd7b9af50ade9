options:
  taps: [corner, flange, D_D2]
  phase: [liquid, gas]
symbols:
  L1: {description: Relative spacing of the upstream tap, private: true}
  L2: {description: Relative spacing of the downstream tap, private: true}
  M2: {description: Term for the downstream tap, private: true}
  a: {description: Term for the Reynolds number, private: true}
  rise: {description: 'Rise of flow with the differential, which is 0 at the peak', private: true}
steps:
  - heading: Discharge coefficient
  - {equation: L1 = 0, when: {taps: corner}}
  - {equation: L2 = 0, when: {taps: corner}}
  - {equation: L1 = 1, when: {taps: D_D2}}
  - {equation: L2 = 0.47, when: {taps: D_D2}}
  - {equation: L1 = (25.4 mm)/D, when: {taps: flange}}
  - {equation: L2 = (25.4 mm)/D, when: {taps: flange}}
  - equation: M2 = 2*L2/(1 - beta)
    reference: iso5167-2, 5.3.2.1
  - equation: a = (19000*beta/Re_D)^0.8
    reference: iso5167-2, 5.3.2.1
  - equation: >-
      Cd = 0.5961 + 0.0261*beta^2 - 0.216*beta^8 + 0.000521*(10^6*beta/Re_D)^0.7
      + (0.0188 + 0.0063*a)*beta^3.5*(10^6/Re_D)^0.3
      + (0.043 + 0.080*exp(-10*L1) - 0.123*exp(-7*L1))*(1 - 0.11*a)*beta^4/(1 - beta^4)
      - 0.031*(M2 - 0.8*M2^1.1)*beta^1.3
      + if(D < 71.12 mm, 0.011*(0.75 - beta)*(2.8 - D/(25.4 mm)), 0)
    reference: iso5167-2, 5.3.2.1, Formula (4)
  - use: parts.meter_flow
  - equation: epsilon = 1 - (0.351 + 0.256*beta^4 + 0.93*beta^8)*(1 - tau^(1/k))
    reference: iso5167-2, 5.3.2.2
    when: {phase: gas}
  - equation: rise = epsilon - 2*(1 - epsilon)*(1 - tau)*tau^(1/k - 1)/(k*(1 - tau^(1/k)))
    derived: true
    when: {phase: gas}
  - heading: Permanent loss
  - use: parts.loss_from_differential
checks:
  - check: rise > 0
    id: pressure_ratio
    limit: true
    when: {phase: gas}
    description: Short of the flow equation's peak
    message: >-
      At a pressure ratio of {tau} the flow equation is past its peak, and falls as the differential rises, so
      these results do not hold. Use a thick plate (ro.gas), or stages (ro.gas_train).
  - check: d >= 12.5 mm
    id: bore_size
    level: warn
    limit: true
    description: Bore within the standard's range
    message: The bore, {d}, is below the standard's 12.5 mm. Calibrate the plate, or take a smaller differential.
    reference: iso5167-2, 5.3.1
  - check: 50 mm <= D <= 1000 mm
    id: pipe_size
    level: warn
    limit: true
    description: Pipe within the standard's range
    message: The pipe's bore, {D}, is outside the standard's 50 to 1000 mm. Calibrate the plate in its pipe.
    reference: iso5167-2, 5.3.1
  - check: Re_D >= if(beta <= 0.56, 5000, 16000*beta^2)
    when: {taps: [corner, D_D2]}
    id: reynolds
    level: warn
    limit: true
    description: &reynolds Reynolds number within the standard's range
    message: &too_viscous >-
      Re_D is {Re_D}, below the standard's range for this plate. Use a smaller pipe, or a calibrated device.
    reference: iso5167-2, 5.3.1
  - check: Re_D >= max(5000, 170*beta^2*D/(1 mm))
    when: {taps: flange}
    id: reynolds
    level: warn
    limit: true
    description: *reynolds
    message: *too_viscous
    reference: iso5167-2, 5.3.1
assumptions:
  - The plate's edge, flatness and thickness, and the pipe's roughness and straight lengths, are as ISO 5167-2 requires. They are not checked here.
references:
  iso5167-2: ISO 5167-2:2022, on orifice plates
