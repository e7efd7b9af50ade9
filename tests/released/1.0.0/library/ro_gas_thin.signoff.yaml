# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ed4f1e583a9f2edf6a611e5bc0f08c0386a181c69deaecb01d3f0c7c380b4666
  status: warn
  results:
    qm: 2219 kg/h
    Q_std: 2462 Nm³/h
    beta: '0.3333'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f634c01b61591b16b561bdbe378b89614543e8a69f5e79147a2c26de085acdf5
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 6b89afcc404d39bcd6ab0758c8353b4d5e9ec1414798956195a9143af1b0ce6d
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: a7bbfa7a00ce294b43f8e221311be9b181feefbc5d16447a427495c84d3faffc
  parts:
    spec: b06b3c1b091a79ea94167e6d7b2dc698ce052a598c079dab6912985e59a80e2f
    library: 05b051f11aa67cb12a76f883174216ce8a4d4d45679bd119da748ea3ec97f9b8
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 11.5668715622 kg/m3
    beta: '0.333333333333'
    A: 0.00477836242611 m2
    A_o: 0.000530929158457 m2
    nu: 1.12389939925e-6 m2/s
    L1: '0'
    L2: '0'
    M2: '0'
    dP_loss: 150000 Pa
    Q: 0.0532879638878 m3/s
    qm: 0.616375034104 kg/s
    V: 11.151930125 m/s
    Re_D: '773957.660561'
    a: '0.0213959766084'
    Cd: '0.599693221528'
    w: '0.996039267162'
    dP: 171508.102245 Pa
    tau: '0.877494212682'
    epsilon: '0.965865227661'
    rise: '0.896565770616'
    Q_std: 30.5136155497 mol/s
    V_o: 100.367371125 m/s
    c_s: 395.139927995 m/s
    rho_2: 10.3275638949 kg/m3
    Ma_1: '0.0282227366431'
    Ma_2: '0.0316094650403'
    r_c: '0.547541413856'
    SFF: '0'
    L_w: '101.09125127'
    Re_d: '2321872.98168'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
