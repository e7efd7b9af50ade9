# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 0c0720a2f983f37c4ae0c3a471d74b5529fe25b7f0c347aeba7b1429105980ba
  status: pass
  results:
    N: 191.0 rpm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 141cc9abe2922de2d279691876e6aa5754ac7dc046961496e97e756e78008085
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4bfcb4fc22e261e02335d432d5f1a31c901257a7bff6b42685a48912a4c93637
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 18e0883f679bdc6e2fde65d4fce8a6ac1b3d63ff0b08ea741795ca3dca6d8708
  parts:
    spec: 9fae5abac4e8fd546446d1cd15db001bded23a15695a44b397fbc70832cdfe10
  program: calcreport 1.0.0
  methods: {}
  values:
    N: 20 1/s
