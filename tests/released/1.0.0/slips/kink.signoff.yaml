# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 3338799498c39b9249eb0770f54436e7dcabd23aa962a8105bbc0d3a740862f7
  status: pass
  results:
    R: 52.00 kN
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 3314b29ac304cbcf784198568238b493ac013c84e137a7d3bdb43d68b2b74a4f
  parts:
    spec: db59f2f3597b91a4b82f02363590a8839205ed909875202025f1148284ce465c
  program: calcreport 1.0.0
  methods: {}
  values:
    R: 52000 N
