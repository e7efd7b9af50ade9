# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 48c875195e4e42267ae7024064faa86487d49faa3e9724b253c5bfb3b9701be4
  status: pass
  results:
    qm: 635.5 kg/h
    Q_std: 705.1 Nm³/h
    beta: '0.2667'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 885ef11e16d954d45eddef1eceedabda49c42b4001b347675a996bafb5497fa4
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: b12d50776d6bca3d673a6749487ced925d5e3134f9c8d352db5f14f928728ee4
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 862b01448612990b7a87418553c920687a21cdec7d4670dc491934a90b5859eb
  parts:
    spec: 4dd4f93cf364fd1b20f5734db0aa55b8e136ee72ecd1e696f41c8fca233437d8
    library: 05b051f11aa67cb12a76f883174216ce8a4d4d45679bd119da748ea3ec97f9b8
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 6.60964089271 kg/m3
    beta: '0.266666666667'
    A: 0.00636172512352 m2
    A_o: 0.000452389342117 m2
    nu: 1.96682394869e-6 m2/s
    L1: '0'
    L2: '0'
    M2: '0'
    dP_loss: 30000 Pa
    Q: 0.0267058985347 m3/s
    qm: 0.176516399031 kg/s
    V: 4.19790198667 m/s
    Re_D: '192092.016702'
    a: '0.0545720682657'
    Cd: '0.59891347123'
    w: '0.998377216824'
    dP: 32673.5684483 Pa
    tau: '0.95915803944'
    epsilon: '0.988793367221'
    rise: '0.966274149776'
    Q_std: 8.73843559561 mol/s
    V_o: 59.0329966875 m/s
    c_s: 395.139927995 m/s
    rho_2: 6.36177935923 kg/m3
    Ma_1: '0.0106238364925'
    Ma_2: '0.0110377522'
    r_c: '0.547541413856'
    SFF: '0'
    L_w: '73.8165012592'
    Re_d: '720345.062631'
    N_min: '1'
    L_up: 0.9 m
    L_down: 0.45 m
