# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 2
versions:
- revision: A
  fingerprint: 5dd4067ff0fa0cb9b8ef89391c4f19c810a97f3e9a69f600c657d39621bfca80
  status: pass
  results:
    M_max: 7.031 kN·m
    sigma: 7.438 MPa
    delta: 7.659 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ec76e7319512e35edee0e77e326c592835f77e2e612804eac54d2f183ac83bec
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: f7413352bf2bcaf1712c7ac1779460c3cbb9778f6f954a0d712a416f6fcd80df
  parts:
    spec: 11e22618e96b3ef7e44cc5fc306863c6adc3f12b23178557a6a4f847c199183e
  program: calcreport 1.1.0
  methods: {}
  values:
    R_A: 6250 N
    M_max: 7031.25 N*m
    sigma: 7438114.88416 Pa
    delta: 0.00765888516648 m
    M_max in centred: 7500 N*m
    sigma in centred: 7933989.20977 Pa
    delta in centred: 0.00830547356936 m
  scheme: 2
  fluid: {}
