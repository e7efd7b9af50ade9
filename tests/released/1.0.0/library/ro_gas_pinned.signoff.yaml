# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d64fe49d7df9226534605688151ee3f52276012b0565eb3860c2ab04196311bc
  status: warn
  results:
    d: 17.13 mm
    Q_std: 2663 Nm³/h
    beta: '0.2197'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: a0b3017a9ab64f314a0328fee21f349cde54c935a60cc6c109e12d6f16f2edbc
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 14088e8992a215b4e9128e0fe229fc3a33ce4a52a3f38c5baf0ee771a09fa388
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 86dc6d163f0ba1bdc7a6e836eff98b6b7e160c3851256d08b5177948a3ae4a2d
  parts:
    spec: d9a313d6091ed6124aab0540d67750ede04b70a15ca2d6e96ad2959a1551eb31
    library: d57f2892635a836c64d74225d5e9e35b0f22ff4932b2ca103b0955e3528b66b7
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 14.8716920086 kg/m3
    Q_std: 33.00330033 mol/s
    Q: 0.0448278962664 m3/s
    A: 0.00477836242611 m2
    V: 9.38143494964 m/s
    nu: 8.74143977194e-7 m2/s
    Re_D: '837106.867019'
    r_c: '0.547541413856'
    r_e: '0.547541413856'
    beta: '0.219671444642'
    F_tp: '1.00051557704'
    d: 0.0171343726821 m
    A_o: 0.000230582476348 m2
    dP_loss: 1100000 Pa
    V_o: 194.411548425 m/s
    c_s: 395.139927995 m/s
    rho_2: 5.78343578112 kg/m3
    Ma_1: '0.0237420576484'
    Ma_2: '0.0610510053816'
    SFF: '6'
    L_w: '134.994175738'
    t_min: 0.00547758333752 m
    Re_d: '3810722.27381'
    N_min: '3'
    L_up: 0.78 m
    L_down: 0.39 m
