# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 74664b7bfe45d3616accf5b8f65a7f6ed9fd0d9b210d258970c37c579659100a
  status: pass
  results:
    qm: 12770 kg/h
    Q: 1290 m³/h
    dP_loss: 0.5000 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2a3d1617dd3d6983a22bc25d800677a374faed2c4eca7c8501c48b8484671789
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 32bb580795a1c17aa0b581e1e760962c72eba703ad433e1d734eaa06d8283043
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: b960fe31b71ce4fe07cc50091115b5c59ecd90a785e99a94728460418d283a62
  parts:
    spec: c44881eb5e8cbe78c3bb2eb3edeab82c5d3a59e394712c9c70c8ea61016ae7b9
    library: a74d38ec4d9e3293097bbe18438e710cb5ed06eae18e49014cba2a9afaeb8446
  program: calcreport 1.0.0
  methods:
    iso5167.venturi: '1'
  values:
    beta: '0.56'
    A: 0.0490873852123 m2
    A_o: 0.0153938040026 m2
    nu: 1.31313131313e-6 m2/s
    Cd: '0.985'
    tau: '0.997916666667'
    epsilon: '0.998612356641'
    qm: 3.54781945583 kg/s
    Q: 0.358365601599 m3/s
    V: 7.30056408685 m/s
    V_o: 23.2798599708 m/s
    Re_D: '1389915.08577'
    Re_d: '2481991.22458'
    dP_loss: 500 Pa
    P2: 1199500 Pa
