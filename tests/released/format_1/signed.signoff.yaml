# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: '01'
  fingerprint: 24320f0008445c8492d648bd8657a2d28f92dc450498964ccc72e05337a332db
  status: warn
  results:
    t: 1.25 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: e56e3e969a3d19e52f320052efd8802b4d547bb424ea27361b08183e433e87ea
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: f0d56e77a9a7bdf781419948b56864f7e91a4bb83933842be223837591b67ef0
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgJk2gQlDjoMj138NUgQ91nr/qoj
      20U6I2TYL2i5qkcBwAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAED8V/P8fVXod7A57B5B34Kwja1ilMmYXrL9PTd25uo8lTLVgHEZgOEuik
      M+8hsnc/X/ghUHTYwNFXbpav3JzWYC
      -----END SSH SIGNATURE-----
  parts:
    spec: 5e0e4315eba5d0628a3fdfeb6d13b3cf13cb148eaba13b70c704f35df4782044
  program: calcreport 1.0.0
  methods: {}
  values:
    S: 1.25e8 Pa
    t: 0.00124664896558 m
    t in hot: 0.00128034438277 m
