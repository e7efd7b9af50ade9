# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 10b156a57ed0487de1d9d855355adfb2ee6b89b881b684b986a992ab8381afcb
  status: pass
  results:
    w: 2.607 kN/m
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: aec93f0723d714d6b6906dfb7f67c29e12b29a1879c9c89ed5bd74c26824f7b8
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 9f5c95cc9d505553d49cd0dc309cb5f72bca89f7b5c01a9fe86c0fc13ff03fd0
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 68aad2b1b6d836c8f63fb0e1c2fa34389e3a38baf151640cb2488abd0fdfb039
  parts:
    spec: 0402fdcb7c3b3e76a638e06c44c42ee45a65d17885ca017c12a3aa9aa7c0fee6
  program: calcreport 1.0.0
  methods: {}
  values:
    w: 2607.3544 N/m
