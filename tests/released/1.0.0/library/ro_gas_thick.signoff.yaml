# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 92194bd0a851f445c9d3c23d67fbd1a7de46d17abb53564f815d49b834119484
  status: warn
  results:
    d: 17.23 mm
    d_machined: 17.20 mm
    qm: 1679 kg/h
    qm_machined: 1841 kg/h
    beta: '0.2209'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 34a00f61d9178813181d187eb7b7a82567ad5c49312c973e3bd1c81b3ea7c724
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 0b75d337c4db530cb7ff533dee02ceef6c3e3897918cb2b1eee66ba401423e15
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d4038bc80636041a8b7ed90c51e9650be0a86738b5d726e9af98fa7cbf038752
  parts:
    spec: df794ad617bd093638c87e6c9cf943d97cce9caa35e6a6a66df73b5596948b4f
    library: 113781711b75a658560d3420847a0fb8980359de7fd6c3fe9cdcd10d4ac49daf
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    qm: 0.466521209788 kg/s
    rho: 11.5668715622 kg/m3
    Q: 0.0403325313399 m3/s
    Q_design: 0.0443657844739 m3/s
    qm_design: 0.513173330767 kg/s
    A: 0.00477836242611 m2
    V: 9.28472571093 m/s
    nu: 1.12389939925e-6 m2/s
    Re_D: '644371.378734'
    Q_std_design: 25.404620335 mol/s
    r_c: '0.547541413856'
    r_e: '0.642857142857'
    beta: '0.220916421775'
    F_tp: '1.00052736481'
    d: 0.0172314808985 m
    A_o: 0.000233203512397 m2
    dP_loss: 500000 Pa
    V_o: 190.24492392 m/s
    c_s: 395.139927995 m/s
    rho_2: 7.4358460043 kg/m3
    Ma_1: '0.0234973108338'
    Ma_2: '0.0365513724081'
    SFF: '0'
    L_w: '118.323266876'
    t_min: 0.0059502738185 m
    Re_d: '2916810.68141'
    d_machined: 0.0172 m
    cut.d: 0.0172 m
    cut.beta: '0.220512820513'
    cut.A_o: 0.00023235219266 m2
    cut.F_tp: '1.0005235215'
    cut.qm: 0.511298004776 kg/s
    cut.Q: 0.0442036554158 m3/s
    cut.V: 9.25079587397 m/s
    cut.V_o: 190.244193136 m/s
    cut.Re_D: '642016.606336'
    qm_machined: 0.511298004776 kg/s
    N_min: '2'
    L_up: 0.78 m
    L_down: 0.39 m
