# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 53fa5cbfc1270e360371ab0f0a5e4f718ea0860c753138dec8ef9985b8060f43
  status: pass
  results:
    slope: 57.30°
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: d2c596713cd724c008d8418216e530a552713b401a3f5d3c48e5a24db85878ae
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: d70d7ad393eaa2a8b7d32c8dbb97e0cd4a3f29d95bfee0c69640a65efc6df999
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 9c7f142677f060e8f874efcbd503f0104b75342c24f0c49692bb1091f30bf265
  parts:
    spec: 18c1dc76cca5473231c930c1e55eac676d29683d629e3d805ed1d5ca10536086
  program: calcreport 1.0.0
  methods: {}
  values:
    slope: '1'
