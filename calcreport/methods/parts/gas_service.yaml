# Letting a gas down: where it chokes, its Mach number and noise, and the stages that would avoid choking.
steps:
  - group: critical_ratio
    symbols:
      r_c: Critical pressure ratio
    steps:
      - r_c = (2/(k + 1))^(k/(k - 1))
    checks:
      - check: k != 1
        required: true
        message: The critical pressure ratio has no value where k is exactly 1. Give 1.001.

  - group: mach_and_noise
    symbols:
      P1: {essential: true}
      P2: {essential: true}
      c_s: {description: Speed of sound, unit: m/s, us_unit: ft/s, added: true}
      rho_2: {description: 'Density, downstream', unit: kg/m3, us_unit: lb/ft3, added: true}
      Ma_1: Mach number in the pipe, upstream
      Ma_2: Mach number in the pipe, downstream
      SFF: {description: Sonic flow factor, label: dB}
      L_w: {description: 'Sound power level in the pipe, re 1 pW', label: dB}
    steps:
      - {use: parts.bore_limits, only: restriction}
      - heading: Mach number
      - c_s = sqrt(k*P1/rho)
      - rho_2 = rho*P2/P1
      - Ma_1 = qm/(rho*A*c_s)
      - Ma_2 = qm/(rho_2*A*c_s)
      - heading: Noise
      - {use: parts.gas_service, only: critical_ratio}
      - equation: SFF = if(P2/P1 <= r_c, 6, 0)
        unless_given: SFF
        reference: carucci
      - equation: >-
          L_w = 10*log10(((P1 - P2)/P1)^3.6*(qm/(1 kg/s))^2*((T/(1 K))/(M/(1 g/mol)))^1.2) + 126.1 + SFF
        reference: carucci
    checks:
      - check: Ma_2 <= 0.3
        id: mach
        level: warn
        description: Mach number in the pipe
        message: The Mach number downstream is {Ma_2}, above 0.3. Use a larger pipe after the plate.
      - check: Ma_2 < 1
        id: mach
        description: The pipe does not choke
        message: >-
          The pipe cannot carry this flow at the downstream pressure (Mach {Ma_2}), so the pressure behind the plate
          will be higher than {P2}. Use a larger pipe.
      - check: L_w < 155
        id: noise
        level: warn
        description: Sound power, against fatigue of the pipe
        message: >-
          The sound power in the pipe is {L_w}; from 155 dB it may fatigue branches and supports. Take the drop in
          more stages (ro.gas_train), or fit a silencer.
        reference: carucci
    assumptions:
      - The gas keeps its temperature and compressibility through the plate. A real gas cools as it is let down, so check for ice, hydrates and the metal's least temperature.
      - The noise figure is the sound power inside the pipe, and not the level in dBA outside it.
    references:
      carucci: Carucci and Mueller, 1982, as the Energy Institute's guideline on pipework vibration uses it

  - group: stage_count
    symbols:
      r_min:
        description: Least pressure ratio of a stage
        above: 0
        below: 1
        default: 0.65
        default_reason: this method's own choice, above the critical ratio of any ordinary gas
        typical: [0.6, 0.8]
      N_min: {description: Least number of stages against choking, integer: true, added: true}
    steps:
      - {use: parts.gas_service, only: critical_ratio}
      - equation: N_min = ceil(ln(P2/P1)/ln(r_min))
        derived: true
