title: Loss through the plate
symbols:
  K_o: {description: Loss coefficient on the bore's velocity, above: 0}
  K: {description: Loss coefficient on the pipe's velocity, above: 0}
  dP_loss: {essential: true}
steps:
  - use: parts.mass_flow
  - use: parts.bore_in_pipe
  - {use: parts.holes, if_given: n_holes}
  - heading: Loss coefficient
  - {use: parts.edge, if_given: n_holes}
  - {use: parts.edge, with: {d_hole: d}, unless_given: n_holes}
  - K = K_o*(A/A_o)^2
  - heading: Pressure loss
  - dP_loss = K*rho*V^2/2
