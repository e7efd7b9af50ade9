# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 493e6af162b5732781470fc9533738fbc9c0c92f2e411750653ef613a2d26bfe
  status: pass
  results:
    qm: 52.57 kg/s
    dP: 110.8 kPa
    dP_loss: 74.46 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ac1ae96e8ba3a505984dd540a31a561b9bd4e6d8c228e48835069db5f2fd7e77
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4ddc7f462437ca0665f25c4117451189ad942c03cc898e802a9dc358be4be10e
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: edf2ca941bfda890138525fd716ae26bbb25481d5dbc26cd3a9787e5bb1fbd15
  parts:
    spec: 20f7e2b86923ac1a785f1c229556145393d47eaaee0ea3e4dc89d2e3fdbe6246
    library: e188054788913659af8b79e09343b26bc34bbedc7bf4aa4b9cead02b71d02f8d
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    qm: 52.5666666667 kg/s
    beta: '0.56'
    A: 0.0176714586764 m2
    V: 2.98661127777 m/s
    A_o: 0.00554176944093 m2
    V_o: 9.52363290106 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '524940.852823'
    Re_d: '937394.380041'
    L1: '1'
    L2: '0.47'
    M2: '2.13636363636'
    a: '0.0442043495411'
    Cd: '0.606171696159'
    epsilon: '1'
    dP: 110836.739753 Pa
    w: '0.968396260731'
    dP_loss: 74462.6178481 Pa
    dH: 7.62356814061 m
    W_h: 3929.97149754 W
    V_c: 15.2145844955 m/s
    U_Cd: '0.005'
