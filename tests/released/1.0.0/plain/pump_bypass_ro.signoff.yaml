# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 524af951e3450cd33a473534525e5e9acec89880953928ea4ab1024ec248868d
  status: warn
  results:
    d: 36.19 mm
    d_machined: 36.00 mm
    Q_machined: 54.39 m³/h
    dP_loss: 260.0 kPa
    beta: '0.3539'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f1ec993ac1359cbf9f624ac632217f190fb7b08f04fcc6f8c87f168e079b17e8
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4e12ea4311d17d31c0eba4f2c0a35236af343e5fac5335a43d9e5234672f2c94
  parts:
    spec: 2a8489a9bf5568bfa5e44d86117a97295457f5a9dc1ce48952eb6ae11156669b
    library: b016314787799abd186d17dedc14faf76bd65d064658bdfd7da684d5df6cb2ef
  program: calcreport 1.0.0
  methods:
    ro.liquid: '1'
  values:
    qm: 13.8638888889 kg/s
    Q_design: 0.0152777777778 m3/s
    qm_design: 15.2502777778 kg/s
    A: 0.00821299310349 m2
    V: 1.86019610455 m/s
    nu: 1.00380685233e-6 m2/s
    Re_D: '189502.246581'
    dP_loss: 260000 Pa
    K: '150.545686677'
    dH: 26.560430312 m
    W_h: 3972.22222222 W
    beta: '0.353853334517'
    G: '0.968724401252'
    lambda: '1.60254657758'
    K_o: '2.36026891646'
    d: 0.0361850419877 m
    A_o: 0.00102836679011 m2
    V_o: 14.8563507931 m/s
    Re_d: '535538.959495'
    V_c: 23.8079941188 m/s
    A_c: 0.000641707894481 m2
    dP_vc: 300753.719394 Pa
    P_vc: 299246.280606 Pa
    Kv: '34.0941854254'
    Cv: '39.4162877703'
    sigma: '1.29869615385'
    t_min: 0.00351057255744 m
    d_machined: 0.036 m
    cut.d: 0.036 m
    cut.beta: '0.352043809896'
    cut.A_o: 0.00101787601976 m2
    cut.G: '0.969109247754'
    cut.lambda: '1.6027859521'
    cut.K_o: '2.36483081108'
    cut.K: '153.961887114'
    cut.V: 1.83944275279 m/s
    cut.Q: 0.0151073306429 m3/s
    cut.qm: 15.0801374477 kg/s
    cut.V_o: 14.8420144984 m/s
    Q_machined: 0.0151073306429 m3/s
    N_min: '2'
    L_up: 1.0226 m
    L_down: 0.5113 m
