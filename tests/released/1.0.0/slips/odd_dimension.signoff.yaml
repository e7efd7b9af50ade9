# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: bbf688d59b2b2afdae0d99a88fc260ec94c58618b822bd8ae4778782038c06d2
  status: pass
  results:
    f_b: 2366 kg^0.5/(m^0.5·s)
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: a0093c40d393cc27f9c9bd6d4b6b1d41821b055533442ccaff6c7849e9bb2f84
  parts:
    spec: ffed78fd8fbf0375aba65a8500dbb6db10a67adcef654a319f73939007e53ba2
  program: calcreport 1.0.0
  methods: {}
  values:
    f_b: 2366.43191324 kg^0.5/(m^0.5*s)
