# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: e3a5f0d268717f3e2a65d1f5f47b3e12a10aff2902c9da28c7bdc975a83e6289
  status: warn
  results:
    d: 52.57 mm
    Q_std: 60580 Nm³/h
    beta: '0.1734'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: d4474d87a5de936988607c28b5aa21776f4c5e28247044488e49edf81a0d46b2
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 034ead28a4d10b458b1d06cadd990307043c860b918eb34fe9473c39114009f2
  parts:
    spec: f553856617bcb18d0a28c1f033ff6031a928e43e15624a0d798aaf6f5fc8b4b7
    library: d57f2892635a836c64d74225d5e9e35b0f22ff4932b2ca103b0955e3528b66b7
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 32.4470257651 kg/m3
    Q_std: 750.750750751 mol/s
    Q: 0.428048135734 m3/s
    A: 0.0721923166619 m2
    V: 5.92927551749 m/s
    nu: 3.69833589274e-7 m2/s
    Re_D: '4860666.53632'
    r_c: '0.543927037565'
    r_e: '0.543927037565'
    beta: '0.173395643176'
    F_tp: '1.00020232861'
    d: 0.0525700910982 m
    A_o: 0.00217053773542 m2
    dP_loss: 2500000 Pa
    V_o: 197.208336326 m/s
    c_s: 401.863161598 m/s
    rho_2: 12.1676346619 kg/m3
    Ma_1: '0.0147544639173'
    Ma_2: '0.0393452371128'
    SFF: '6'
    L_w: '162.092187719'
    t_min: 0.0336931376711 m
    Re_d: 2.80322299181e7
    N_min: '3'
    L_up: 3.0318 m
    L_down: 1.5159 m
    d in high supply: 0.0525700910982 m
    Q_std in high supply: 825.825825826 mol/s
    beta in high supply: '0.173395643176'
    qm in high supply: 15.2777777778 kg/s
    d in low supply: 0.0525700910982 m
    Q_std in low supply: 600.600600601 mol/s
    beta in low supply: '0.173395643176'
    qm in low supply: 11.1111111111 kg/s
