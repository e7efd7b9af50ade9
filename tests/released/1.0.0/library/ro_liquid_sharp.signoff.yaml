# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: a880dccb2dcaf5e57d6432e0ef36622260683b4e7f53e1b1806a1e1cadf4529d
  status: pass
  results:
    d: 31.14 mm
    d_machined: 31.00 mm
    Q_machined: 36.35 m³/h
    dP_loss: 200.0 kPa
    beta: '0.3992'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 7fb83f149241ffc5ce12b862b841993e20f0caa4f5a944c7cb5992665bd20a42
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7b8e1c6a014983b219265ab3904ed12f863d478870269ac02c8d2019278fc00a
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: c5d661852bd561aa6ddeb44341924029f4bab3b56fa140365eb28e3dc15d0308
  parts:
    spec: 132e8102d79e870686ed0a59bc8397487b60b76090f4fc618b14aaaf548b5ec8
    library: 7029d6b48d67d51cbd5f6906a96147c5e74858ad00c861254cc6082a8bf862f1
  program: calcreport 1.0.0
  methods:
    ro.liquid: '1'
  values:
    qm: 9.40666666667 kg/s
    Q_design: 0.0102 m3/s
    qm_design: 10.1592 kg/s
    A: 0.00477836242611 m2
    V: 2.1346225109 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '195099.474855'
    dP_loss: 200000 Pa
    K: '88.1370444302'
    dH: 20.4762291763 m
    W_h: 2040 W
    beta: '0.399211919381'
    G: '0.957775891265'
    lambda: '1.59573660437'
    K_o: '2.2385792895'
    d: 0.0311385297117 m
    A_o: 0.000761528368025 m2
    V_o: 13.394116921 m/s
    Re_d: '488711.547384'
    V_c: 21.373482654 m/s
    A_c: 0.000477226859333 m2
    dP_vc: 240903.43313 Pa
    P_vc: 659096.56687 Pa
    Kv: '25.9246477667'
    Cv: '29.971485283'
    sigma: '3.482'
    t_min: 0.00292235734656 m
    d_machined: 0.031 m
    cut.d: 0.031 m
    cut.beta: '0.397435897436'
    cut.A_o: 0.000754767635025 m2
    cut.G: '0.958255571139'
    cut.lambda: '1.59603496525'
    cut.K_o: '2.24360910363'
    cut.K: '89.9246650729'
    cut.V: 2.11329882699 m/s
    cut.Q: 0.01009810771 m3/s
    cut.qm: 10.0577152792 kg/s
    cut.V_o: 13.379094759 m/s
    Q_machined: 0.01009810771 m3/s
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
