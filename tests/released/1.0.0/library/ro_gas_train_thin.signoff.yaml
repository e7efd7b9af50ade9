# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 3c1ab5ccc17ec2253d95f582a9f4f8f3eca9bd3b8ec7bfde4b4dfc81e07643b5
  status: warn
  results:
    d: 21.38 mm
    Q_std: 2663 Nm³/h
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 79333695f84ff7b0f6730d3ca9c5168567b7c8ba9deac8e044e678c120aaeb38
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 64d6b871b732d8a554ea98888189faa7fb634fafabe0cd1c28dd1613cb0c4c35
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 91a578fb8b80122f56278f497b99d15662d7c3a956449378a84ccbc89bd9623c
  parts:
    spec: d1fd7b33c9b88a083fbc75f180ab6f043576c1fd3f94048ec9a44766342101a7
    library: dded8cf71b15d2c1f5325219c8edb8bdcb51454895dc1b8c0a223e46a8a1c8d4
  program: calcreport 1.0.0
  methods:
    ro.gas_train: '1'
  values:
    rho: 14.8716920086 kg/m3
    Q_std: 33.00330033 mol/s
    Q: 0.0448278962664 m3/s
    dP_loss: 600000 Pa
    r_c: '0.547541413856'
    N_min: '1'
    A: 0.00477836242611 m2
    V: 9.38143494964 m/s
    stage1.P2: 1469693.84567 Pa
    stage1.rho: 14.8716920086 kg/m3
    stage1.Q: 0.0448278962664 m3/s
    stage1.V: 9.38143494964 m/s
    stage1.nu: 8.74143977194e-7 m2/s
    stage1.Re_D: '837106.867019'
    stage1.L1: '0'
    stage1.L2: '0'
    stage1.dP_loss: 330306.15433 Pa
    stage1.beta: '0.2740737403'
    stage1.M2: '0'
    stage1.a: '0.017181936056'
    stage1.Cd: '0.598507069738'
    stage1.w: '0.998187717548'
    stage1.d: 0.0213777517434 m
    stage1.A_o: 0.000358933455604 m2
    stage1.dP: 361462.97194 Pa
    stage1.tau: '0.799187237811'
    stage1.epsilon: '0.943777678541'
    stage1.rise: '0.828367531004'
    stage1.V_o: 124.891941853 m/s
    stage1.c_s: 395.139927995 m/s
    stage1.rho_2: 12.1426856776 kg/m3
    stage1.Ma_1: '0.0237420576484'
    stage1.Ma_2: '0.0290779633412'
    stage1.SFF: '0'
    stage1.L_w: '110.185039035'
    stage1.Re_d: '3054312.55873'
    stage2.P1: 1469693.84567 Pa
    stage2.P2: 1200000 Pa
    stage2.rho: 12.1426856776 kg/m3
    stage2.Q: 0.0549027360475 m3/s
    stage2.V: 11.4898643409 m/s
    stage2.nu: 1.07060335293e-6 m2/s
    stage2.Re_D: '837106.867019'
    stage2.L1: '0'
    stage2.L2: '0'
    stage2.dP_loss: 269693.84567 Pa
    stage2.beta: '0.301719953564'
    stage2.M2: '0'
    stage2.a: '0.0185550181227'
    stage2.Cd: '0.599017263862'
    stage2.w: '0.997339623894'
    stage2.d: 0.023534156378 m
    stage2.A_o: 0.000434997890786 m2
    stage2.dP: 300891.728082 Pa
    stage2.tau: '0.795269110659'
    stage2.epsilon: '0.942535413312'
    stage2.rise: '0.824505662646'
    stage2.V_o: 126.213798298 m/s
    stage2.c_s: 395.139927995 m/s
    stage2.rho_2: 9.91446133906 kg/m3
    stage2.Ma_1: '0.0290779633412'
    stage2.Ma_2: '0.0356130864726'
    stage2.SFF: '0'
    stage2.L_w: '110.185039035'
    stage2.Re_d: '2774449.80728'
    d: 0.0213777517434 m
    L_plates: 0.468 m
    beta: '0.2740737403'
    L_up: 0.78 m
    L_down: 0.39 m
