title: Liquid restriction orifice
options:
  edge: [sharp, thick, rounded, bevelled]
steps:
  - use: parts.plate_loss
  - use: parts.liquid_service
  - {use: parts.worst_differential, with: {dP_faces: dP_vc}}
  - {use: parts.liquid_machining, if_given: bore_step}
checks:
  - check: t <= 0.3*d
    when: {edge: sharp}
    if_given: t
    id: thick_plate
    level: warn
    description: Thin enough to count as sharp-edged
    message: >-
      A square-edged plate of {t} passes more than a thin one: over 1 % more from 0.3 bores thick, and up to a
      third more. Choose `edge: thick`, or relieve the bore from the downstream side.
