symbols:
  vent_distance:
    description: Distance from the vent
    print_as: x_vent
    unit: m
    us_unit: ft
    above: 0
    typical: [10 m, 300 m]
  L_30: {description: 'Sound level at 30 m, for 1 W of jet power', label: dB, added: true}
  L_p: {description: Sound pressure level at that distance, label: dB, essential: true}
steps:
  - heading: Noise of a vent to air
  - equation: L_30 = min(87.9084*log10(P1/P2) + 12.7647, 4.8239*log10(P1/P2) + 51.6217)
    reference: api521
  - equation: L_p = L_30 + 10*log10(qm*c_s^2/(2*(1 W))) - 20*log10(vent_distance/(30 m))
    reference: api521
checks:
  - check: P2 <= 110 kPa
    required: true
    message: >-
      The estimate of sound at a distance covers only a vent to air, and P2 is {P2}. For a plate in a line, leave
      out vent_distance, and go by the sound power L_w.
references:
  api521: API 521, through a fit to its chart of vent noise
