# The least thickness of a plate. The method that uses this names the differential across its faces as dP_faces.
rename_in_groups:
  - {names: {dP_worst: dP_faces}, unless_given: dP_max}
  - {names: {dP_worst: dP_max}, if_given: dP_max}
steps:
  - group: bending
    symbols:
      S: {description: Allowable stress of the plate, unit: MPa, us_unit: psi, above: 0, typical: [50 MPa, 250 MPa]}
      t_min: {description: Least plate thickness, unit: mm, us_unit: in}
      dP_worst: {description: Worst differential across the plate, unit: kPa, us_unit: psi, above: 0}
    steps:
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

  - group: thickness
    symbols:
      t: {description: Plate thickness, unit: mm, us_unit: in, above: 0, typical: [3 mm, 150 mm]}
checks:
  - check: dP_max >= dP_faces
    if_given: dP_max
    id: plate_thickness
    level: warn
    description: The worst differential covers this duty
    message: dP_max, {dP_max}, is less than the {dP_faces} across the plate at this duty. Raise it.
assumptions:
  - >-
    The plate's thickness is screened at this duty's differential across its faces, unless a worse one, such as
    at start-up or blow-down, is given as `dP_max`.
references:
  tr9464: A screen for a plate with one hole, which a secondary source attributes to ISO/TR 9464
