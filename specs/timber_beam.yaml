title: Timber beam under a partial load
number: CAL-S-0202
project: Access platform
company: Example Engineering
purpose: Select the lightest section for a simply supported beam that carries a load over part of its span.
tables:
  sections: {file: timber_sections.csv, description: Solid rectangular sections, reference: stock}
inputs:
  beam: {select: sections, least: A, description: Section}
  L: {value: 4 m, description: Span, source: layout}
  q: {value: 5 kN/m, description: Line load, source: basis}
  a: {value: 0.5 m, description: Start of the load, source: layout}
  c: {value: 2 m, description: Length of the load, source: layout}
  E: {value: 11 GPa, description: Young's modulus, source: basis}
  sigma_allow: {value: 9 MPa, description: Allowable bending stress, source: basis}
symbols:
  q: {above: 0 kN/m}   # the checks hold only for a downward load
  beam.W: Section modulus
  beam.I: Second moment of area
find: [M_max, sigma, delta]
steps:
  - heading: Bending
  - {equation: R_A = q*c*(L - a - c/2)/L, description: Left reaction}
  - equation: M(x) = R_A*x - q*max(x - a, 0 m)^2/2 + q*max(x - a - c, 0 m)^2/2
    description: Bending moment along the span
  - equation: M_max = maximum(M(x), x, 0 m, L)
    description: Greatest bending moment
  - {plot: M(x), from: 0 m, to: L, caption: Bending moment diagram}
  - {equation: sigma = M_max/beam.W, description: Bending stress}
  - heading: Deflection
  - equation: m(x) = min(x, L - x)/2
    description: Moment from a unit load at midspan
  - equation: delta = integral(M(x)*m(x), x, 0 m, L)/(E*beam.I)
    description: Deflection at midspan, by virtual work
    unit: mm
checks:
  - {check: sigma <= sigma_allow, id: stress, description: Bending stress, reference: basis}
  - {check: delta <= L/360, id: deflection, description: Deflection, reference: basis}
cases:
  centred: {a: 1 m, description: The load is moved to midspan.}
assumptions:
  - The beam's own weight, creep and shear deflection are left out.
  - The deck holds the top edge, so the beam cannot buckle sideways.
references:
  basis: Structural design basis DB-003, rev 0
  layout: Platform layout GA-201, rev B
  stock: Supplier's list of sections
revisions:
  - {rev: A, date: 2026-12-14, by: Originator, description: First issue}
