# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: f53e10c549222755665e87e710530b202af247f09b830bb312d13851522f4847
  status: pass
  results:
    V: 1.511 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 7c19d5dcd888b6316a39dcfbf7120bf7c50029c18b5839c191ad273ebd094c72
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 5061bcb4e20fce77317b1580fc7fd3016a7ba7b293b2e997363df3836a7b6cac
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 0b4597fb6aae0e79cbd0f398d9c88fc567ea48ba32b13fc6c2f2af6365ecdeb0
  parts:
    spec: 5ad07bc1e503f64862020cd7220f48efb209ef9f03e2ef6f41ee7bd27d29522f
  program: calcreport 1.0.0
  methods: {}
  values:
    V: 1.51107394971 m/s
    V in EX-201: 2.17564106922 m/s
    V in EX-202: 2.20903201019 m/s
    V in EX-203: 1.8886311035 m/s
    V in EX-204: 0.98243792032 m/s
