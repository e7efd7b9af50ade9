# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: fb0be6c213a8271d590fd3fdcf598769806d7f05eb0a024d70f30e1f9219928e
  status: warn
  results:
    d: 19.76 mm
    Q: 161.4 m³/h
    beta: '0.2534'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 92e1225ff986a98ea8bbeba47f8dcdecc09ef497b673a5e4dd16578194ca3835
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: f438db6ec00eefe6a1706fa8cf257c0706a0e2a958c60c4e925ea42c82efb2e5
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4308fc63153357381bf80013d2019d546211fca14ad1080b648982c259af8f89
  parts:
    spec: e21e17a3c10f2935172834b5fe429ea21f43ca138d2c36e8287c846ad51bde53
    library: 761e94263ee2b39d7fee0768832a031987716207844b959f1975b376e419fd3b
  program: calcreport 1.0.0
  methods:
    ro.screening: '1'
  values:
    rho: 14.8716920086 kg/m3
    Q_std: 33.00330033 mol/s
    Q: 0.0448278962664 m3/s
    A: 0.00477836242611 m2
    V: 9.38143494964 m/s
    nu: 8.74143977194e-7 m2/s
    Re_D: '837106.867019'
    dP: 500000 Pa
    dP_loss: 500000 Pa
    beta: '0.253369191261'
    Cd: '0.61834547312'
    epsilon: '0.911403447057'
    d: 0.0197627969184 m
    A_o: 0.000306751501437 m2
    V_o: 146.137495844 m/s
    Re_d: '3303901.56298'
    c_s: 395.139927995 m/s
    rho_2: 10.7406664507 kg/m3
    Ma_1: '0.0237420576484'
    Ma_2: '0.0328736182824'
    r_c: '0.547541413856'
    SFF: '0'
    L_w: '116.666959229'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
