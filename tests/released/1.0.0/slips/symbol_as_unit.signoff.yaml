# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: f8f8db0098d3707f9a422ff5296621e7178ee93812699c66aad890695e3cbd35
  status: pass
  results:
    ratio: 1.080 × 10⁷ s/m
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2eea1d8b5689ece855943fd3f376b3dfdae78cffa9fc6bdae1116ba27b5339ae
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7025983836ee6580a2a3ba2bad4187f1bda578dd081e8ca2fecf7ce85a62deb7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 591b98b73f9183d81161c73dccb31abf10e8ff65b1d0d940dcba97b1cfe5067c
  parts:
    spec: cc6eb7d0fcc71aa8682c70edb13138f1ffbb44424ce38d80d5bac2c4c5edaf0c
  program: calcreport 1.0.0
  methods: {}
  values:
    ratio: 1.08e7 s/m
