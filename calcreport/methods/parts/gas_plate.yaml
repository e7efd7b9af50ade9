title: Gas restriction orifice
options:
  plate: [thick, thin]
steps:
  - use: parts.gas_state
  - use: parts.gas_flow
  - use: parts.permanent_loss
  - use: parts.gas_service
  - {use: parts.worst_differential, with: {dP_faces: dP_loss}, when: {plate: thick}}
  - {use: parts.worst_differential, with: {dP_faces: dP}, when: {plate: thin}}
  - heading: Reynolds number
  - use: parts.turbulent_bore
  - {use: parts.gas_machining, if_given: bore_step}
checks:
  - check: P2/P1 > r_c
    when: {plate: thick}
    id: choked
    level: note
    description: The plate is not choked
    message: >-
      The plate is choked: P2/P1 is below {r_c}, so the flow does not depend on the downstream pressure. That
      suits a flow limiter. To avoid it, use ro.gas_train (stages needed: {N_min}).
  - check: P2/P1 <= 0.75
    when: {plate: thick}
    id: pressure_ratio
    level: warn
    description: Drop large enough for recovery to be ignored
    message: >-
      With so small a drop the thick-plate equation, which ignores recovery, understates the flow: by up to 14 %
      at a beta of 0.5. Choose `plate: thin`, which holds here.
  - check: d <= t <= 6*d
    when: {plate: thick}
    id: thick_plate
    level: warn
    description: Thickness for which the discharge coefficient holds
    message: >-
      The coefficient is taken to hold from 1 to 6 bores thick, and {t} is outside that for a bore of {d}. Change
      the thickness, choose `plate: thin`, or give a tested Cd.
assumptions:
  - text: The plate is square-edged, and about 1 to 6 bores thick. No source has been confirmed for that range.
    when: {plate: thick}
  - text: A thin plate does not choke. Its flow goes on rising as the downstream pressure falls, so it is a poor flow limiter.
    when: {plate: thin}
