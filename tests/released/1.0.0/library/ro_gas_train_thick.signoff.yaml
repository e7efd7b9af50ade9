# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: b3037d22bb8d8d754244f1908978dace7c9f8559999a98129ecc58be41832d0d
  status: warn
  results:
    N: '2'
    d: 17.43 mm
    Q_std: 2663 Nm³/h
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 128a973e0e76830bda53525706af6e275f09448927247eb7cb19ecd7e168dee6
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a9180c3a87feb2cf08642b8ae70bd708e0a6344cb9fb19a3e8dbb14bd7b7e940
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: bffed5106fb3a7dda7c8fdea69189a9644294558540f50e400cc97db3af56fac
  parts:
    spec: 7db83a31ef2db449d9764a68b3179c65d5e151e59b9f3c0cbf516a1ae108c4b7
    library: bfbbd3ecd89625dc454f141c5c126c6506146f94dd186beee84acdf5057682c4
  program: calcreport 1.0.0
  methods:
    ro.gas_train: '1'
  values:
    rho: 14.8716920086 kg/m3
    Q_std: 33.00330033 mol/s
    Q: 0.0448278962664 m3/s
    dP_loss: 1000000 Pa
    r_c: '0.547541413856'
    N_min: '2'
    N: '2'
    A: 0.00477836242611 m2
    V: 9.38143494964 m/s
    stage1.P2: 1200000 Pa
    stage1.rho: 14.8716920086 kg/m3
    stage1.Q: 0.0448278962664 m3/s
    stage1.V: 9.38143494964 m/s
    stage1.nu: 8.74143977194e-7 m2/s
    stage1.Re_D: '837106.867019'
    stage1.r_e: '0.666666666667'
    stage1.beta: '0.223480789962'
    stage1.F_tp: '1.00055228079'
    stage1.d: 0.017431501617 m
    stage1.A_o: 0.000238648925004 m2
    stage1.dP_loss: 600000 Pa
    stage1.V_o: 187.840344412 m/s
    stage1.c_s: 395.139927995 m/s
    stage1.rho_2: 9.91446133906 kg/m3
    stage1.Ma_1: '0.0237420576484'
    stage1.Ma_2: '0.0356130864726'
    stage1.SFF: '0'
    stage1.L_w: '119.517484086'
    stage1.Re_d: '3745766.54737'
    stage2.P1: 1200000 Pa
    stage2.P2: 800000 Pa
    stage2.rho: 9.91446133906 kg/m3
    stage2.Q: 0.0672418443995 m3/s
    stage2.V: 14.0721524245 m/s
    stage2.nu: 1.31121596579e-6 m2/s
    stage2.Re_D: '837106.867019'
    stage2.r_e: '0.666666666667'
    stage2.beta: '0.273612808889'
    stage2.F_tp: '1.00124092303'
    stage2.d: 0.0213417990934 m
    stage2.A_o: 0.000357727177439 m2
    stage2.dP_loss: 400000 Pa
    stage2.V_o: 187.969627807 m/s
    stage2.c_s: 395.139927995 m/s
    stage2.rho_2: 6.60964089271 kg/m3
    stage2.Ma_1: '0.0356130864726'
    stage2.Ma_2: '0.0534196297089'
    stage2.SFF: '0'
    stage2.L_w: '119.517484086'
    stage2.Re_d: '3059457.89021'
    d: 0.017431501617 m
    L_plates: 0.468 m
    beta: '0.223480789962'
    L_up: 0.78 m
    L_down: 0.39 m
