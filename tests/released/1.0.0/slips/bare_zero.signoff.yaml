# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: bff94ae609050ff22ed67fc7afbf513d2a2be2cb5c7f7f54dc64165d95b674f0
  status: pass
  results:
    T_off: −7.000 °C
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 3da9cb129f9090b90ba239d17725e7a5df74976f92d689ccb2e9a50b347e4377
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 3a7905038ced775d5cca78d9295487d09b5a3af9a80c5e044b702f828dfa5068
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d9fa0fa0f88d1ba535e6485d6c5b4d508a3e91363621df82b6b0b053dd7bc13f
  parts:
    spec: 85bc45b264725921938210f92e3ef7351e7c62466ef9e9f02134ceeb3b5c9506
  program: calcreport 1.0.0
  methods: {}
  values:
    T_off: 266.15 K
