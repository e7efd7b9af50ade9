# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 85a4cac4cfdf5f92674dd3708f00e2f7a40d672cd85ccb299b0b27b226d31cd0
  status: pass
  results:
    qm: 28.27 kg/s
    Q: 102.2 m³/h
    dP_loss: 21.49 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2030241b15eb1854c6cb4e9cf5829a44130ee6c6b3d5148eb03edad10cff18ed
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 5c497af19f355f10c5bfb2beaf0f874a0ba6050638d3dbcfb07be2ca26faa5d7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: a05e31eab04e8e33ed3be7b3c9f7db6379cbf5a09445527dce7c52a159070b29
  parts:
    spec: ba8afea7df4c513cdde3586e4d7a33bd7eecb3ae1c470330fdb2f568d3022aa2
    library: ad5463fa1f7d62af8c9c2fc31d9af45eb8c3f6be66118f49d180fc7b294b0afa
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 8.53413654618e-7 m2/s
    L1: '0'
    L2: '0'
    M2: '0'
    epsilon: '1'
    Q: 0.0283849580498 m3/s
    qm: 28.2714182176 kg/s
    V: 1.60626004732 m/s
    Re_D: '282323.824787'
    a: '0.072603119159'
    Cd: '0.606735900348'
    V_o: 5.1220027019 m/s
    Re_d: '504149.68712'
    w: '0.968431008365'
    dP_loss: 21490.4663661 Pa
    dH: 2.20021857209 m
    W_h: 610.005986273 W
    V_c: 8.17539598136 m/s
    U_Cd: '0.005'
