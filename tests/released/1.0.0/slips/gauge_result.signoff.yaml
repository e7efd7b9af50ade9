# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 7ed4983e0222a4e3a956ec2d6bb3c742f6c58cdcdd7ad3177bd611ce6451cfb3
  status: pass
  results:
    P: 0.6071 barg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: d5d9edefa0d31d3039da52a025d22535c14c49333b0b36358e1f9bcfb4b5cb32
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7ffa623142ce1ad84ef70d9509f739aebeea6d362a3e43b0662667a4a0675338
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 5b79d3321e2f5fa9573d4e0966f1916d256440a191beb58979a33222c1b11303
  parts:
    spec: c05547bc3c019794f416bfb717cdfb8afba126d5b29cf3750434359f60cc75ff
  program: calcreport 1.0.0
  methods: {}
  values:
    P: 162011.64 Pa
