# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 456dd8273776aa31a8b24d58b8ee8a0c58308e7ff484f5269a174aaf57d91afc
  status: pass
  results:
    dP: 150.0 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 1d794869486db94020aaa3aee6fdb7a2d70bb92681cd012b63ba6c8f0fc6355f
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 3e9eeac0f7bac4beb7bf6e773e3d8d7d02ce559d543a3d3890ea086ed11e49e1
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: a299e8220f4f602594f6410f68d59d3d9b6bc3050696f479d55dbe8678708058
  parts:
    spec: 586cdb98f33535fbb52ae2aea9da89eb9da10fc36d61cd4b6786d347b5f01924
  program: calcreport 1.0.0
  methods: {}
  values:
    dP: 150000 Pa
    dP in fouled: 198700 Pa
