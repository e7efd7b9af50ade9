# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: e5bd417efc9709e761b456739bc24d1f28ada4288101c5bb11796a7a721648ec
  status: pass
  results:
    recovery: '68.89'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 1e244e80d91bfb7ae14e59f8ff76d9a71992ae5c501254cb80f840e6f0b3839e
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 6ef9b7813b14e249970460f3d5f7aba45d44835ffc5d42095c89282954fe1f6e
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: a952c3711acef3f0424a6487f9e92a80b06fe1659e2fa4cc6e83e2dd32fa049d
  parts:
    spec: a960074e8985183d2a0c6cc6bdd5f69b1d089da8ab5c7f9322458700bd530379
  program: calcreport 1.0.0
  methods: {}
  values:
    recovery: '68.8888888889'
