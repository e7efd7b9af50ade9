# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 210d600a16218a59d575f6bafddb0fe3f161c1e6baf3abbea6178369daf2ff13
  status: pass
  results:
    P: 8.513 barg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2c61a82c768c87a90498ac0674eb8d0757d5754e2b439efc6e697e895e9b89b5
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 83a2a47842dd58411cc82b885e601732a8de486929dff8e638b5d27c3619a7ac
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 9ee09859034382fad33a0622774995045bbb864ae92d3ed466119059eb7a959f
  parts:
    spec: 46445b57cdfaec9cf1c134681fd523602f1821c60f1486819e9fef8469908257
  program: calcreport 1.0.0
  methods: {}
  values:
    P: 952600 Pa
