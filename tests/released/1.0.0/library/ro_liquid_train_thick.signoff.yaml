# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 9bf99aa991edc57f9d8bba1ddb01450a7c14b85a7ec7de6fdf3b0cfd9c53a142
  status: pass
  results:
    N: '2'
    d: 22.43 mm
    dP_loss: 650.0 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 77f8c97b98d1adfb117c2be9e08fe140784e6ffe35b7aebdba585a4083863985
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 5f3686e624924fff1fe13d698992b9f72a6b6ba2a027048b2662628f7d6848f2
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d3af4d9673d6c445195d9f66cd80bae3c4469aa17eb1e312404dba38c79df2a4
  parts:
    spec: 9489b227c3d8709412ad1d704fb84b3dd4d06428d9ea9db6922688a89660059f
    library: 634c2ed5456bd11c4470daa2e524943ae7182c5140ff831d084d63f302f06681
  program: calcreport 1.0.0
  methods:
    ro.liquid_train: '1'
  values:
    qm: 9.40666666667 kg/s
    dP_loss: 650000 Pa
    N_min: '2'
    N: '2'
    A: 0.00477836242611 m2
    V: 1.9765023249 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '180647.661903'
    stage1.P2: 703194.854183 Pa
    stage1.dP_loss: 396805.145817 Pa
    stage1.K: '203.963893497'
    stage1.dH: 40.6253655203 m
    stage1.W_h: 3747.60415493 W
    stage1.beta: '0.287511541436'
    stage1.G: '0.980685260331'
    stage1.lambda: '1.60998623193'
    stage1.d: 0.022425900232 m
    stage1.A_o: 0.00039499323069 m2
    stage1.x: '1.33773893978'
    stage1.C_th: '6.54275221446e-5'
    stage1.K_o: '1.39371644949'
    stage1.V_o: 23.9103956996 m/s
    stage1.Re_d: '628314.470439'
    stage1.V_c: 38.4954078762 m/s
    stage1.A_c: 0.000245339508412 m2
    stage1.dP_vc: 787301.759336 Pa
    stage1.P_vc: 312698.240664 Pa
    stage1.Kv: '17.0417997972'
    stage1.Cv: '19.7020247456'
    stage1.sigma: '1.76306900644'
    stage2.P1: 703194.854183 Pa
    stage2.P2: 450000 Pa
    stage2.dP_loss: 253194.854183 Pa
    stage2.K: '130.146014529'
    stage2.dH: 25.9223793026 m
    stage2.W_h: 2391.28473396 W
    stage2.beta: '0.319821935274'
    stage2.G: '0.975381792366'
    stage2.lambda: '1.60668747485'
    stage2.d: 0.0249461109514 m
    stage2.A_o: 0.000488759914953 m2
    stage2.x: '1.20259226211'
    stage2.C_th: '0.00791134876067'
    stage2.K_o: '1.36164489087'
    stage2.V_o: 19.3232794988 m/s
    stage2.Re_d: '564838.24897'
    stage2.V_c: 31.0464711438 m/s
    stage2.A_c: 0.00030420347616 m2
    stage2.dP_vc: 511365.629283 Pa
    stage2.P_vc: 191829.2249 Pa
    stage2.Kv: '21.3342150875'
    stage2.Cv: '24.6644860627'
    stage2.sigma: '1.76306900644'
    d: 0.022425900232 m
    L_plates: 0.468 m
    beta: '0.287511541436'
    L_up: 0.78 m
    L_down: 0.39 m
