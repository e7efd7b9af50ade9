# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 152e1b2461a88602edfde1e2194d91eefc848db669147aea994c02eed42ff67d
  status: warn
  results:
    qm: 29600 kg/h
    Q_std: 23650 Nm³/h
    beta: '0.2308'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: c8f14f1a2b530cbde791c3ded5847d211823d04d1f234329f3f910f2df2004ab
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: c6bfbfe80025c0d14c9fc44c5763964bd34b5fc5267c7670b5d1bf620a2d05af
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d29a8e46558f09558b9d377ca9da2cb19cd9fe87e08dd7cb8dbc75749228f8e5
  parts:
    spec: aa2960dbd80cd422937003af433d2dee90f76ce599fbee17c63c25a218fe234c
    library: f420cada37a519bdfc10eda6a2c6eb58051848dede0d4cfe4cc8bc1235ff2a55
    properties: f7c2c51bede4edaf7c5567e9cb1e8b644a0fbf2452f858f34970cdc1ee139eb8
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 262.635265897 kg/m3
    beta: '0.230769230769'
    A: 0.00477836242611 m2
    A_o: 0.000254469004941 m2
    nu: 1.01295992787e-7 m2/s
    r_c: '0.349766406588'
    r_e: '0.4'
    F_tp: '1.00107371316'
    qm: 8.22189881002 kg/s
    dP_loss: 4500000 Pa
    Q_std: 293.08238668 mol/s
    Q: 0.0313053876521 m3/s
    V: 6.55148874457 m/s
    V_o: 123.022399759 m/s
    Re_D: '5044781.22001'
    c_s: 295.303100356 m/s
    rho_2: 105.054106359 kg/m3
    Ma_1: '0.0221856415889'
    Ma_2: '0.0554641039721'
    SFF: '0'
    L_w: '148.730316432'
    Re_d: 2.186071862e7
    N_min: '3'
    L_up: 0.78 m
    L_down: 0.39 m
