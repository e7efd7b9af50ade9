# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d7db906dfed618d9c728084e1b227f201776aee80efff35802f385f4c87a5a96
  status: pass
  results:
    N: '2'
    d: 25.74 mm
    dP_loss: 650.0 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: fb3de62936b26249bd65bf8e46c1871eb14f076716a9978dbcb92152aaad9f6c
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: db7394dbf99db2896c0e71f6a7bcf5f007577b91eebede0b07f0ea927d3cfd77
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: fba4f41b488617e5d409394202e68e72170772abee09124fcb7d3cce076cd021
  parts:
    spec: 3ecea611fcc492c4d9b57a9a41136d7d29a79e32a9e907f042e4d4dd3400ed3d
    library: 4cd5848819e244f204d29c9aa905145df2858bafa9b21904e15d59a28d459c3b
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
    stage1.t_min: 0.00326227572259 m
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
    stage2.t_min: 0.00257745624245 m
    d: 0.0257393729143 m
    L_plates: 0.468 m
    beta: '0.32999196044'
    L_up: 0.78 m
    L_down: 0.39 m
