# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ae49aec994842aa79ef3156098329bad6d0dc02db24a40a51be6e40368c3dee7
  status: pass
  results:
    V: 476.3 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2c53ef5f7d6db26c9f26705855939997e1876fc8d6b75a38a75213a3aa167dc6
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 334c27cfc88ead79c44351f89d0359340fb004d03332aa556503381faea2b838
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 156fa854e816bd4133e2d32bebc708f1d5f5cfabfa5b801e244de7d25207918e
  parts:
    spec: 24df2ad5ee0f76e5959048434ede97535c2aadda92fd96506718afd70f414686
  program: calcreport 1.0.0
  methods: {}
  values:
    A: 1.13411494795e-9 m2
    V: 476.251069407 m/s
