symbols:
  Q: {description: 'Volume flow, at upstream conditions', us_unit: cfm}
  Q_std_design: {description: 'Design flow as a standard volume, with the margin', added: true}
steps:
  - heading: Design flow
  - use: parts.standard_flow
  - use: parts.flow_margin
