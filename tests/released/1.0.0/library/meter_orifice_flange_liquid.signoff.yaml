# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: b5a2311f516e7aae8d68016b9a4451f998d97f8c4a90e5335050cfc324c54160
  status: pass
  results:
    d: 93.31 mm
    qm: 35.97 kg/s
    dP_loss: 19.32 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ffe176301abcca127df8f025e2adba04542683a95538e9f999048877951abfe8
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7f63cb532fabef9de6c3168ed28c61481b205d088a12361bd7bdb89b89b8aa73
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 61cc24b6f7b7e8ee2196cf49b51fd3167de728882df4db43b72b67bcd6bea386
  parts:
    spec: f50829428b7ed5a1f0171e8caf94f11c19513e6d852a7aabd9f3c901469f4a9c
    library: b912e50381f640391939d9dba9ee5ae3eb028abbbea879291b614be500451554
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    qm: 35.9666666667 kg/s
    A: 0.0176714586764 m2
    V: 2.04347087427 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '359170.057195'
    L1: '0.169333333333'
    L2: '0.169333333333'
    epsilon: '1'
    beta: '0.62205721318'
    M2: '0.896079191024'
    a: '0.0651368940407'
    Cd: '0.60746995262'
    d: 0.0933085819771 m
    A_o: 0.00683806241062 m2
    V_o: 5.28089814668 m/s
    Re_d: '577390.711954'
    w: '0.951588465425'
    dP_loss: 19322.2547446 Pa
    dH: 1.97823458176 m
    W_h: 697.748087998 W
    V_c: 8.27241206218 m/s
    U_Cd: '0.00536969374372'
