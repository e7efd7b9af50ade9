# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 1864573cae16dec9b4d0368f0aab11ae08796bbcc96c61c6a2cd9fcbf2198076
  status: warn
  results:
    d: 17.96 mm
    Q_std: 1906 Nm³/h
    beta: '0.2305'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 93059015727dfd75568d26b056d3e676137a756b8bf341b1e1594f47f1fe91aa
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7b70a03ffe763a30ec44ad7cb108cbbe6e9d4a7dd875cea50cc3a95151bf59f1
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: e7d4184591f2701687503f99b4318173df752952ad0aad8ffd18ebea8b6485e7
  parts:
    spec: 6a06ba1baed96cccaa8f63c5acceeebb20605d6b5c4a951e8c26147f84551277
    library: f420cada37a519bdfc10eda6a2c6eb58051848dede0d4cfe4cc8bc1235ff2a55
    properties: 8631df8b23c2f73ff501dd806f7386d5029ff43d567d5f7babf2bf989c6b3899
  program: calcreport 1.0.0
  methods:
    ro.gas: '1'
  values:
    rho: 8.1491968445 kg/m3
    Q_std: 23.6156059481 mol/s
    Q: 0.051129783047 m3/s
    A: 0.00476856568358 m2
    V: 10.722256217 m/s
    nu: 1.36564378212e-6 m2/s
    Re_D: '611783.406014'
    r_c: '0.546178120463'
    r_e: '0.636363636364'
    beta: '0.230491786064'
    F_tp: '1.00062747806'
    d: 0.0179599199701 m
    A_o: 0.000253337030464 m2
    dP_loss: 400000 Pa
    V_o: 201.825145551 m/s
    c_s: 418.498875358 m/s
    rho_2: 5.18585253741 kg/m3
    Ma_1: '0.0256207527627'
    Ma_2: '0.0402611829129'
    SFF: '0'
    L_w: '117.325800993'
    Re_d: '2654252.52874'
    N_min: '2'
    L_up: 0.7792 m
    L_down: 0.3896 m
