# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: B
  fingerprint: 5b53800181064d6a75295991b208eb6a7aa0916de6d84a4f79bbcdde91834ac0
  status: pass
  results:
    sigma: 96.94 MPa
    delta: 11.54 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 5b804f6a851385b17e53c46e5bfd292e77daccac1d5ca108a8b35d10141a166c
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a7d06eea1d4aa23bd6e885a810fe7799eef719a3756882347bf7ca8a45c22672
  parts:
    spec: 03be854cce345aea612ad136c6339fe685bf270136504fa81ca18bb32ae54eca
  program: calcreport 1.0.0
  methods: {}
  values:
    M: 54000 N*m
    sigma: 9.69363331738e7 Pa
    delta: 0.0115400396635 m
