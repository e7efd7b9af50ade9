# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 68557e3aefa3d9c9800ca9ba49fd311a8362b623a98cc50408fd1fbe3dc86e48
  status: pass
  results:
    qm: 7847 kg/h
    Q: 792.7 m³/h
    dP_loss: 0.5000 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 35775f234fec5d37b3ee3852dfea0440638bc7bbd8ca3f877a75ba82c3fd1b58
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 5c5711373065faf65db0d2ce7f5b5b1630724cce68bcde8d1886582ae498184c
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 1ac81bf5c48d4c21f754867d5131ad6bda6141c1b2228ac9b3311e15b6ddc44b
  parts:
    spec: 31fe8257149689f64feb18ea2546054c92ccce0850164f9344572135a66ad3d5
    library: ee9927d55a18dadbdc191351bd2852e503b6a8968f87ec79597c968af978fc69
  program: calcreport 1.0.0
  methods:
    iso5167.venturi: '1'
  values:
    beta: '0.55'
    A: 0.0314159265359 m2
    A_o: 0.00950331777711 m2
    nu: 1.31313131313e-6 m2/s
    Cd: '0.984'
    tau: '0.997916666667'
    epsilon: '0.99862580857'
    qm: 2.1797905398 kg/s
    Q: 0.220180862606 m3/s
    V: 7.00857453159 m/s
    V_o: 23.1688414267 m/s
    Re_D: '1067459.81327'
    Re_d: '1940836.02413'
    dP_loss: 500 Pa
    P2: 1199500 Pa
