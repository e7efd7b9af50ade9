symbols:
  Q_std: {description: Flow as a standard volume, unit: Nm3/h, us_unit: scfm, range: [0, inf]}
  qm: {unit: kg/h, us_unit: lb/h}
steps:
  - qm = Q_std*M
