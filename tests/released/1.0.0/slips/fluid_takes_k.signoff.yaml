# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: e52e7d4b84d4263f992e1c4b71a5fa317169ccf4943df330210ee3b709d473fa
  status: pass
  results:
    dP: 305.6 Pa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 0c7153f851f790ed5af8253163e568a7c1e8e83fb4857a40e5783dfd0abf46a2
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 73ab8c31292a72ab5f38d7f9b8c030c4d95a2b591313036f5048499b168b0514
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 9bcc7b8692e52cd81ea049bb7f9484b38ac5163747450100c52342a770e83022
  parts:
    spec: a0c5bec3235ebc597c86f7c37b14a04113d3c6fcebec010a9a16f53c85c88dd3
    properties: cafb8a6363f026c01549b23093d8997d38be2bd50c516d285b813df4562eb958
  program: calcreport 1.0.0
  methods: {}
  values:
    dP: 305.583613828 Pa
