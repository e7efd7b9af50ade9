title: Flow through the plate
options:
  plate: [thick, thin]
steps:
  - use: parts.flow_in_pipe
  - {use: parts.gas_thick, when: {plate: thick}}
  - {use: parts.iso_orifice, options: {taps: corner, phase: gas}, when: {plate: thin}}
