# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: e56dde641a51f01effbffa77137092448dd27924b8367ffcdd940a26af1c1cf2
  status: pass
  results:
    Q: 13.57 m³/h
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 6cb3aabc8cc194214d2fda4926a684d4064234119211297f5936027ae893e57b
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 52331a5524a400544b04d2eb7430343b6cdfb72159e44a5e6ad77ac517f23eca
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: f7184ef57c325d726e67b5f9434ec29caf62871cf3765983e8a02a7b1a7400a8
  parts:
    spec: c22324973bb2cc3523d0ddeae2aaf182bdc93ddef7d5677f71fa8dc85b1f050f
  program: calcreport 1.0.0
  methods: {}
  values:
    Q: 0.00376991118431 m3/s
