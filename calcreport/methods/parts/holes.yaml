symbols:
  n_holes: {description: Number of holes, integer: true, range: [1, inf]}
  d_hole: {description: Bore of each hole, unit: mm, us_unit: in, above: 0, essential: true}
steps:
  - equation: d = d_hole*sqrt(n_holes)
    description: Equivalent single bore
    derived: true
assumptions:
  - >-
    Several holes act as one bore, *d*, of the same total area, with the edge's proportions and the Reynolds
    number taken on one hole. This is an estimate, and no part of the published correlation.
