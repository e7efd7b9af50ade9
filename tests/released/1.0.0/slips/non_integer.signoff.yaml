# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 768d9225e7921ef405c3b7d685198eca939e8529ba0fcb6431e2489e7e82e410
  status: pass
  results:
    n: '6'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 8023819f195bdad8dec60ed60cd0c0ad6857be3f101796850586e106b1a7040b
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: e636dbb7f362706488d712e32503e6fa0136592b190107b8eaecd86c2b0cd8c1
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4c8173157c191052733371afe4b8d5ef46a46c58c8c961c379f6b68d33ed9021
  parts:
    spec: 75e178bbdedf8c00309dbf82ab4a682d65d854fce140277badc5351914f78c2c
  program: calcreport 1.0.0
  methods: {}
  values:
    n: '5.84428877022'
