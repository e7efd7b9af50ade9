steps:
  - {use: parts.plate_strength, with: {dP_worst: dP_faces}, unless_given: dP_max}
  - {use: parts.plate_strength, with: {dP_worst: dP_max}, if_given: dP_max}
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
