# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: afba6816cd3e002001f75542774b4a4ecc0aa03c40dba0ff253df1f8c56cf27e
  status: pass
  results:
    d: 22.62 mm
    dP_loss: 650.0 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 9913e551f0e77ce7642200cd87bfdc4a5b64079eb565387dcf1a53cb4396a931
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 80012b1da99ce4209b96c5248f768234a23121295577a1de8fffde3c7a05b903
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 8af6e446929cba3aa1a5e9be83caed78c8011b43f2f4146a9866d89aca3ef4c8
  parts:
    spec: 786ce474f54e51ae17f5d6f806b38664681a4f8f80cc5571f7a8e56abdd953ea
    library: f3fbedea7f712fa0bec69f26c473f850cfb5c8cfa1961726f79b04d33cdd811b
  program: calcreport 1.0.0
  methods:
    ro.liquid_train: '1'
  values:
    qm: 9.40666666667 kg/s
    dP_loss: 650000 Pa
    N_min: '2'
    A: 0.00477836242611 m2
    V: 1.9765023249 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '180647.661903'
    stage1.P2: 703194.854183 Pa
    stage1.dP_loss: 396805.145817 Pa
    stage1.K: '203.963893497'
    stage1.dH: 40.6253655203 m
    stage1.W_h: 3747.60415493 W
    stage1.beta: '0.289970929103'
    stage1.G: '0.980312806632'
    stage1.d: 0.02261773247 m
    stage1.A_o: 0.00040177971553 m2
    stage1.x: '0.132639291051'
    stage1.lambda: '1.24713524729'
    stage1.K_o: '1.44201950268'
    stage1.V_o: 23.5065237975 m/s
    stage1.Re_d: '622985.422923'
    stage1.V_c: 29.3158143692 m/s
    stage1.A_c: 0.000322162104232 m2
    stage1.dP_vc: 450625.214778 Pa
    stage1.P_vc: 649374.785222 Pa
    stage1.Kv: '17.0417997972'
    stage1.Cv: '19.7020247456'
    stage1.sigma: '1.76306900644'
    stage2.P1: 703194.854183 Pa
    stage2.P2: 450000 Pa
    stage2.dP_loss: 253194.854183 Pa
    stage2.K: '130.146014529'
    stage2.dH: 25.9223793026 m
    stage2.W_h: 2391.28473396 W
    stage2.beta: '0.324263138402'
    stage2.G: '0.974579267779'
    stage2.d: 0.0252925247954 m
    stage2.A_o: 0.000502428481089 m2
    stage2.x: '0.118612120548'
    stage2.lambda: '1.26568106095'
    stage2.K_o: '1.43886881514'
    stage2.V_o: 18.7975897067 m/s
    stage2.Re_d: '557102.05851'
    stage2.V_c: 23.7917532831 m/s
    stage2.A_c: 0.000396962944767 m2
    stage2.dP_vc: 296140.276844 Pa
    stage2.P_vc: 407054.57734 Pa
    stage2.Kv: '21.3342150875'
    stage2.Cv: '24.6644860627'
    stage2.sigma: '1.76306900644'
    d: 0.02261773247 m
    L_plates: 0.468 m
    beta: '0.289970929103'
    L_up: 0.78 m
    L_down: 0.39 m
