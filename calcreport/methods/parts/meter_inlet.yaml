options:
  phase: [liquid, gas]
steps:
  - {use: parts.gas_state, when: {phase: gas}}
  - {use: parts.steady_liquid, when: {phase: liquid}}
  - use: parts.flow_in_pipe
  - use: parts.bore_reynolds
