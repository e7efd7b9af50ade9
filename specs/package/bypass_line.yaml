title: Pressure loss in the bypass line
number: CAL-P-0301
purpose: Find the pressure that the bypass line leaves at the restriction orifice.
method: pipe.friction
inputs:
  P_pump: {value: 3.2 barg, description: Pump discharge at minimum flow, source: pump}
  L: {value: 45 m, source: layout}
  K_sum: {value: 6.5, source: layout}
  e: {value: 0.045 mm, source: basis}
find: [dP_loss, P_plate]
steps:
  - heading: Pressure at the orifice
  - equation: P_plate = P_pump - dP_loss
    description: Pressure at the orifice
    unit: barg
assumptions:
  - The line is level.
references:
  layout: Piping isometric ISO-301, rev A
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, description: First issue}
