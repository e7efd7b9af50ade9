# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: c92cc9fc4f5ee71d94fb14b834d42bd2a8ad93d37acc34b93010aaa9ac62783b
  status: pass
  results:
    N: '2'
    d: 24.42 mm
    dP_loss: 650.0 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: fd9417412000a161937a3150c97ee83c5a290a342c4af66ea3dbd832f6113550
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 59d226158f093c913c720d0f43ccc9df20e96e08a19b07b53a6e11898d50793c
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4a5bf4250044245534976ee07e29a504104acef3ca5b95c9eece01cd9be1e18b
  parts:
    spec: a2ab32b83cd8d0d2893771ba7a4ca100e186920e884c55f052f8f066bbcc0197
    library: 155279f484085b9cde48cd2ad7e4a9a24a39ea210469bc59f4e2d55a921552b9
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
    stage1.beta: '0.31306629013'
    stage1.G: '0.976566985584'
    stage1.d: 0.0244191706301 m
    stage1.A_o: 0.000468329700195 m2
    stage1.x: '0.16380572709'
    stage1.C_b: '0.362952158656'
    stage1.lambda: '1.44878137439'
    stage1.K_o: '1.95928909391'
    stage1.psi_max: '1.42258406881'
    stage1.V_o: 20.1662299882 m/s
    stage1.Re_d: '577026.871299'
    stage1.V_c: 29.2164583987 m/s
    stage1.A_c: 0.000323257676053 m2
    stage1.dP_vc: 450429.622981 Pa
    stage1.P_vc: 649570.377019 Pa
    stage1.Kv: '17.0417997972'
    stage1.Cv: '19.7020247456'
    stage1.sigma: '1.76306900644'
    stage2.P1: 703194.854183 Pa
    stage2.P2: 450000 Pa
    stage2.dP_loss: 253194.854183 Pa
    stage2.K: '130.146014529'
    stage2.dH: 25.9223793026 m
    stage2.W_h: 2391.28473396 W
    stage2.beta: '0.347863564297'
    stage2.G: '0.969984393239'
    stage2.d: 0.0271333580152 m
    stage2.A_o: 0.000578225142491 m2
    stage2.x: '0.147420013319'
    stage2.C_b: '0.362066075909'
    stage2.lambda: '1.45154879506'
    stage2.K_o: '1.90575313716'
    stage2.psi_max: '1.41480015032'
    stage2.V_o: 16.3335070553 m/s
    stage2.Re_d: '519306.074114'
    stage2.V_c: 23.7088824852 m/s
    stage2.A_c: 0.000398350468452 m2
    stage2.dP_vc: 295977.137696 Pa
    stage2.P_vc: 407217.716487 Pa
    stage2.Kv: '21.3342150875'
    stage2.Cv: '24.6644860627'
    stage2.sigma: '1.76306900644'
    d: 0.0244191706301 m
    L_plates: 0.468 m
    beta: '0.31306629013'
    L_up: 0.78 m
    L_down: 0.39 m
