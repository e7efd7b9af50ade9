symbols:
  S: {description: Allowable stress of the plate, unit: MPa, us_unit: psi, above: 0, typical: [50 MPa, 250 MPa]}
  t_min: {description: Least plate thickness, unit: mm, us_unit: in}
  dP_worst: {description: Worst differential across the plate, unit: kPa, us_unit: psi, above: 0}
steps:
  - use: parts.thickness
  - heading: Plate thickness
  - equation: t_min = D*sqrt(dP_worst/S*(0.681 - 0.651*beta))
    reference: tr9464
checks:
  - check: t >= t_min
    id: plate_thickness
    level: warn
    description: The plate is thick enough not to bend
    message: A plate of {t} may bend. Make it at least {t_min} thick, or use a stronger material.
    reference: tr9464
references:
  tr9464: A screen for a plate with one hole, which a secondary source attributes to ISO/TR 9464
