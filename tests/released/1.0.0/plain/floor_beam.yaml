title: Simply supported platform beam
number: CAL-S-0201
project: Access platform
company: Example Engineering
purpose: Check the bending stress and the deflection of a platform beam under a uniform load.
inputs:
  L: {value: 6 m, description: Span, source: layout}
  w: {value: 12 kN/m, description: Uniform load, source: basis, uncertainty: 5 %}
  E: {value: 210 GPa, description: Young's modulus, source: basis}
  I: {value: 8356 cm4, description: Second moment of area, source: section}
  h: {value: 300 mm, description: Depth of the section, source: section}
  sigma_allow: {value: 160 MPa, description: Allowable bending stress, source: basis}
find: [sigma, delta]
steps:
  - heading: Strength
  - equation: M = w*L^2/8
    description: Bending moment at midspan
    unit: kN*m
  - equation: sigma = M*(h/2)/I
    description: Greatest bending stress
    unit: MPa
  - heading: Stiffness
  - equation: delta = 5*w*L^4/(384*E*I)
    description: Deflection at midspan
    unit: mm
checks:
  - {check: sigma <= sigma_allow, id: stress, description: Bending stress, reference: basis}
  - {check: delta <= L/360, id: deflection, description: Deflection, reference: basis}
sweeps:
  - {vary: L, from: 4 m, to: 8 m, points: 9, show: [sigma, delta]}
assumptions:
  - The load includes the beam's own weight.
  - The floor holds the top flange, so the beam cannot buckle sideways.
references:
  basis: Structural design basis DB-003, rev 0
  layout: Platform layout GA-201, rev B
  section: Supplier's section table
conclusion: The beam is adequate in bending stress and in deflection.
revisions:
  - {rev: A, date: 2026-11-16, by: Originator, description: First issue}
  - {rev: B, date: 2026-12-01, by: Originator, description: Span raised from 5.5 m}
