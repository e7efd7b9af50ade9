# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 7a80c0ec1c954dff7752646b66613aaa4551fde0f49ae338ea1952fdf079b10f
  status: pass
  results:
    d: 66.31 mm
    d_20: 66.295 mm
    qm: 5337 kg/h
    Q: 538.3 m³/h
    dP_loss: 19.68 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f958914eaaa04b9771225fbfc9b7fc23f224fb570588292705e5e4312cf48cc9
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: b3d349f3bafcf9f5b4bbcdaa71be84470ae2d1b363d5360a4cb850dcbefe7447
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 6406b0a62a308ccc978c14c63cc60531784c23c24a20922c53425ab52cb8ea17
  parts:
    spec: 965907c9734beae1ec2c310956007ed70255c9b19e2ed3287b82cc1b924f2cfe
    library: 609e298546806ae3bb400df8bf1c4e9328112762d7c8775290830c03e76fe25e
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    rho: 9.91446133906 kg/m3
    qm: 1.48239768861 kg/s
    Q: 0.149518732074 m3/s
    nu: 1.31121596579e-6 m2/s
    tau: '0.979166666667'
    D: 0.1500165 m
    A: 0.0176753466112 m2
    V: 8.45916831861 m/s
    Re_D: '967815.262456'
    L1: '0.169314708715'
    L2: '0.169314708715'
    beta: '0.44199160692'
    M2: '0.606853627347'
    a: '0.02242333088'
    Cd: '0.601524070896'
    epsilon: '0.994137921839'
    d: 0.0663060338996 m
    A_o: 0.00345299527467 m2
    rise: '0.9823859012'
    V_o: 43.3011690374 m/s
    Re_d: '2189668.86996'
    w: '0.987747337471'
    dP_loss: 19683.9752865 Pa
    P2: 1180316.02471 Pa
    d_20: 0.0662954266313 m
    U_Cd: '0.005'
    U_epsilon: '0.000565245478036'
