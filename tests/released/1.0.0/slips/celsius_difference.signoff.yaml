# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 6690bf8084f9ddd621c7d3d89e88a856d0770eb5f464da57d3eea48f4d348985
  status: pass
  results:
    q: 10.48 kW
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f54c2094c9557ef99f6a7e2c87d1162f7972e5069c7760b0e3522c2bee5dd6da
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: cb62b2cbef291436d7603e73a7205a8d27adab3260b74d27147c5a158dc62714
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: aea6bfea746b9717ae0cfa6c745d0b679df7390a17637d9d17a3ef02c3f4a267
  parts:
    spec: 3cf564a546097b2430cf2f4a0d5e91a058bc401932b3b787244cceb85b3962a7
  program: calcreport 1.0.0
  methods: {}
  values:
    q: 10481.4 W
