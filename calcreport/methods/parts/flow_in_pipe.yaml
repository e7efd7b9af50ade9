steps:
  - heading: Geometry and flow
  - use: parts.mass_flow
  - use: parts.bore_in_pipe
  - use: parts.pipe_reynolds
