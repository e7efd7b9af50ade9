# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: bcdb7c930b1b77e29c7ec6c72f00eecf0def6f5b6dee7193ad8e6b024a949509
  status: pass
  results:
    T_core: 331.1 °C
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: e900b6827f9d2bd916b2ac3441b73fd34431ba5340f72d66902d2eb999177988
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7d1c4103931e68eba05acd6619b3f504989fa1f27fcc5915ff43c0fae989e839
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4cc88b582d45ccbbf8d62082d3ac6709ab41eca35c8ddbd7b07212bf4c1b3121
  parts:
    spec: c1468d07504ccbb7eae2854eb3f16902293d2ae496745cd5d05f26fed299a714
  program: calcreport 1.0.0
  methods: {}
  values:
    T_core: 604.3 K
