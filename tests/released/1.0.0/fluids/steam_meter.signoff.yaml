# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 1c6e984bc5cb5c7a2496feda2bf92b22c27f697b566fdcb6d882888e2915e119
  status: pass
  results:
    qm: 5469 kg/h
    Q: 1389 m³/h
    Q_std: 6805 Nm³/h
    dP_loss: 21.41 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 62e941104034e053abac494212a4a885fcf85c0866d1d5cf7051345c1b513caf
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: e975062fa2a328d70490480001a1eca6c21b7a4b4a3e837e754d8c33db705153
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: ae949acb8bd1fa37eab4e5a59176a960dac9067134ff7613a590524498512b86
  parts:
    spec: a5738c4f07bf90f6675ddc6658cd03f07863590547af2b69e89a5e48f7fdeb84
    library: 41d4a1689a7d1e69b5e059f08cf20ce60b70e0a3e9fbd9c6600f4633ee71b834
    properties: 0a06f163ff60d50a4130b163f28240755b9ad3820fd08d7ec352dca4bc58a66b
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    rho: 3.9380101056 kg/m3
    beta: '0.519480519481'
    A: 0.0186265028431 m2
    A_o: 0.00502654824574 m2
    nu: 4.46926227411e-6 m2/s
    L1: '0'
    L2: '0'
    M2: '0'
    tau: '0.966666666667'
    epsilon: '0.990368655454'
    Q: 0.385787196194 m3/s
    qm: 1.51923387722 kg/s
    V: 20.7117352861 m/s
    Re_D: '713676.450036'
    a: '0.0325579611647'
    Cd: '0.60453972876'
    rise: '0.971029808339'
    Q_std: 84.3302013966 mol/s
    V_o: 76.7499240697 m/s
    Re_d: '1373827.16632'
    w: '0.976622031583'
    dP_loss: 21411.841995 Pa
    P2: 878588.158005 Pa
    U_Cd: '0.005'
    U_epsilon: '0.000896436026483'
    qm in hotter: 1.45625290168 kg/s
    Q in hotter: 0.402511933726 m3/s
    Q_std in hotter: 80.834229887 mol/s
    dP_loss in hotter: 21411.362656 Pa
