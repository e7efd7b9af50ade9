# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d5534fcfb1f93bbf4eb832c3fa6de4581de9f22228fc748608dba92db6dea2b4
  status: pass
  results:
    V: 1.511 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: b7a9293dea3281d7ebe9923b259b46b59e7a8b52ca11c35ab5b3faeb3e1bcf36
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 6d4cda4409cf3635448d86fbbf296a74a90af072b08cc488a9050f7002eaa027
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: e59e30397be209ab66695ba2328f4605ca915ac1cf8006934cd46e2d67f2448b
  parts:
    spec: d57616f4de092ec7eae2c9d22f39db875120f7b94b27077690a45af08936d331
  program: calcreport 1.0.0
  methods: {}
  values:
    V: 1.51107394971 m/s
    V in EX-101: 2.17564106922 m/s
    V in EX-102: 2.20903201019 m/s
    V in EX-103: 0.259041248522 m/s
    V in Flows are at summer duty: 1.51107394971 m/s
    V in Total: 2.46089186096 m/s
