symbols:
  T: {description: Temperature, unit: °C, us_unit: °F, kind: absolute, above: 0 K, typical: [-50 °C, 400 °C]}
