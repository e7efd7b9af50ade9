symbols:
  dP_loss: {above: 0}
checks:
  - check: 0.2 <= beta <= 0.7
    id: beta_range
    level: warn
    limit: true
    description: Diameter ratio within the usual range
    message: >-
      Beta is {beta}, outside 0.2 to 0.7. Below that range, take the drop in stages or use a smaller pipe;
      above it, use a larger pipe.
  - check: V_o <= 100 m/s
    id: erosion
    level: warn
    description: Velocity in the bore, against erosion
    message: >-
      The velocity in the bore is {V_o}, above 100 m/s, so any solids or droplets will wear the edge. Choose a
      hard material, or take the drop in stages.
