# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: f6a58f82c6b3be62f8fe05bc300289abf7e5afe43ad2fa5bbf45e43836000a7f
  status: pass
  results:
    N: '2'
    d: 25.74 mm
    dP_loss: 650.0 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 037bf9e9682e223006c50d8d83eb6eb19c1e24856c91224530da33e0df4be97b
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 23df5957d395088a203c17b88a07920967e420f7e78b0844009fb130709a6d33
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d83774d38ff41bbe4fad7ccfa8e9e2137fd89419069df15b09f4bbfe58349472
  parts:
    spec: f5f8290b08ae39554f158d183ba8d5150fec917a872c472ac7e0d6d51349db73
    library: 4aeb8b9b92e065c704a06feeeef5e79f8f28ad21cc869d0e2a163054e3696a52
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
    stage1.beta: '0.32999196044'
    stage1.G: '0.973515886651'
    stage1.lambda: '1.6055268815'
    stage1.K_o: '2.41861493893'
    stage1.d: 0.0257393729143 m
    stage1.A_o: 0.000520338313998 m2
    stage1.V_o: 18.1505843225 m/s
    stage1.Re_d: '547430.493948'
    stage1.V_c: 29.1412510446 m/s
    stage1.A_c: 0.000324091935174 m2
    stage1.dP_vc: 450281.570061 Pa
    stage1.P_vc: 649718.429939 Pa
    stage1.Kv: '17.0417997972'
    stage1.Cv: '19.7020247456'
    stage1.sigma: '1.76306900644'
    stage2.P1: 703194.854183 Pa
    stage2.P2: 450000 Pa
    stage2.dP_loss: 253194.854183 Pa
    stage2.K: '130.146014529'
    stage2.dH: 25.9223793026 m
    stage2.W_h: 2391.28473396 W
    stage2.beta: '0.365775771123'
    stage2.G: '0.966094960705'
    stage2.lambda: '1.60091106556'
    stage2.K_o: '2.32964963892'
    stage2.d: 0.0285305101476 m
    stage2.A_o: 0.000639306258313 m2
    stage2.V_o: 14.7729579081 m/s
    stage2.Re_d: '493875.418123'
    stage2.V_c: 23.6501917861 m/s
    stage2.A_c: 0.000399339021428 m2
    stage2.dP_vc: 295861.599402 Pa
    stage2.P_vc: 407333.254781 Pa
    stage2.Kv: '21.3342150875'
    stage2.Cv: '24.6644860627'
    stage2.sigma: '1.76306900644'
    d: 0.0257393729143 m
    L_plates: 0.468 m
    beta: '0.32999196044'
    L_up: 0.78 m
    L_down: 0.39 m
    N in surge: '3'
    d in surge: 0.0257393729143 m
    dP_loss in surge: 1050000 Pa
    Q in surge: 0.010564871443 m3/s
