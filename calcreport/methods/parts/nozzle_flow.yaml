options:
  phase: [liquid, gas]
symbols:
  d: Throat bore
  A_o: Throat area
  V_o: Velocity in the throat
steps:
  - use: parts.meter_flow
  - equation: >-
      epsilon = sqrt(k*tau^(2/k)/(k - 1)*(1 - beta^4)/(1 - beta^4*tau^(2/k))*(1 - tau^((k - 1)/k))/(1 - tau))
    reference: iso5167-3
    when: {phase: gas}
checks:
  - check: k != 1
    required: true
    when: {phase: gas}
    message: The expansibility equation has no value where k is exactly 1. Give 1.001.
assumptions:
  - The device's shape and finish, and the pipe's roughness and straight lengths, are as the standard requires. They are not checked here.
references:
  iso5167-3: ISO 5167-3, on nozzles and Venturi nozzles
