symbols:
  t: {description: Plate thickness, unit: mm, us_unit: in, above: 0, typical: [3 mm, 150 mm]}
