steps:
  - use: parts.liquid_plate
  - heading: Stages
  - use: parts.liquid_stage_count
  - use: parts.straight_lengths
