options:
  phase: [liquid, gas]
symbols:
  alpha_d: {description: Linear expansion coefficient of the device, unit: 1/K, us_unit: 1/delta_degF}
  alpha_D: {description: Linear expansion coefficient of the pipe, unit: 1/K, us_unit: 1/delta_degF}
  d_20: {description: 'Bore at 20 °C, for machining', unit: mm, us_unit: in, above: 0, digits: 5}
  D_20: {description: Pipe bore at 20 °C, unit: mm, us_unit: in, above: 0, digits: 5, typical: [25 mm, 1000 mm]}
steps:
  - {use: parts.head_and_power, when: {phase: liquid}}
  - {use: parts.jet_from_differential, when: {phase: liquid}}
  - {use: parts.gas_meter_profile, when: {phase: gas}}
  - use: parts.temperature
  - heading: Thermal expansion
  - d_20 = d/(1 + alpha_d*(T - 20 °C))
  - D_20 = D/(1 + alpha_D*(T - 20 °C))
  - use: parts.differential_sweep
  - use: parts.datasheet
assumptions:
  - The bores *d* and *D* are those at the flowing temperature.
