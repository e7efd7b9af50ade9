# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 13953fed8ce6f2352c3d45afaa1a9bf616b9f6dbae11fdc6f3d239b4a3444aa6
  status: pass
  results:
    d: 30.85 mm
    qm: 9.407 kg/s
    beta: '0.3956'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 523340457d32248e0a69abefa086f0b8eba17fe67627efa4adfc25c387ad3cd1
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 0be2b652c556c3d643ed0893bfbda49ebfdbc22bfd2a577960023c0a7116bc3d
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 2036f98e08f70aad2eebfc6142ab6e27b9939339011de5f17e5d43a68c980b90
  parts:
    spec: aaeaf8f778d053660f2c5734e50dd40bc3c5f78f20b0783c2b99c49b86e31482
    library: cec42f0e5a9acf5131cf6c7642dfe82875f79e47e55114bb4f8bd0c90d76c6f6
  program: calcreport 1.0.0
  methods:
    ro.screening: '1'
  values:
    qm: 9.40666666667 kg/s
    A: 0.00477836242611 m2
    V: 1.9765023249 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '180647.661903'
    dP: 200000 Pa
    dP_loss: 200000 Pa
    epsilon: '1'
    beta: '0.395558608627'
    Cd: '0.630340659672'
    d: 0.0308535714729 m
    A_o: 0.000747654183827 m2
    dH: 20.4762291763 m
    W_h: 1888.88888889 W
    V_c: 20.1373530322 m/s
    P_vc: 700000 Pa
    V_o: 12.6321027137 m/s
    Re_d: '456690.002348'
    Kv: '24.0043034877'
    Cv: '27.7513752621'
    sigma: '3.482'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
