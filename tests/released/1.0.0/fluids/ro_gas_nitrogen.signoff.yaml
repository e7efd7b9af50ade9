# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: aaf3e50e6de7761442a5198487efa8c748952fdebe377c1e35be51ea659e29b0
  status: warn
  results:
    d: 11.58 mm
    Q_std: 720.1 Nm³/h
    beta: '0.2207'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 1979eae2ee23a7c6107169e313b2af0cdcb2ae796b6d58b035b837f8baf31919
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: aa3acc5ad87d36a888d1dd043cf342e24c55c2def6cddc3163ae80a68f0674bc
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: fa2b61dd79fb9b37dfd300f07d3346d65d3e466283eaa6cb4084a527714aa016
  parts:
    spec: 5ce71158e78dbe42278e7cda62b69755c6b50469637d995f4387cf48df3df82a
    library: f420cada37a519bdfc10eda6a2c6eb58051848dede0d4cfe4cc8bc1235ff2a55
    properties: 0a0413a4783c9851926dee0f8473b8646e470aec76cc536cce3ad2bc0ee8e857
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 14.07513248 kg/m3
    Q_std: 8.92426865618 mol/s
    Q: 0.0177618221608 m3/s
    A: 0.00216310466588 m2
    V: 8.21126339423 m/s
    nu: 1.24180713928e-6 m2/s
    Re_D: '347016.126174'
    r_c: '0.525215555567'
    r_e: '0.525215555567'
    beta: '0.220650039701'
    F_tp: '1.00056068534'
    d: 0.0115797140835 m
    A_o: 0.000105313865573 m2
    dP_loss: 700000 Pa
    V_o: 168.656065032 m/s
    c_s: 347.737470679 m/s
    rho_2: 5.86463853334 kg/m3
    Ma_1: '0.0236133982863'
    Ma_2: '0.0566721558872'
    SFF: '6'
    L_w: '123.778819769'
    Re_d: '1572699.13318'
    N_min: '3'
    L_up: 0.5248 m
    L_down: 0.2624 m
