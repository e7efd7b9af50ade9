# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: bc72b2ba1be77d441055c73c80cb8a6119908663e3ca02721857d6b053e3ba63
  status: pass
  results:
    dP_loss: 48.66 kPa
    K: '28.23'
    P2: 4.513 barg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ee2f64a65f9077a4fb7edad37a2421bba50c28953742b07fa3e5a38b18918eb3
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: c08e480074598effdc79a5b9c2d62047a3bfb85cddd79c26080bc007e70986b5
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: a09b87a9c91ddbac5c9ca32f6568a7abffd20589a9bc2456851e5b93bd589b8e
  parts:
    spec: 21cbb70697a7374233d8880d766abd655b0c78714cec1f161da6dc09e46484fd
    library: 679e4b39694bdab2f0d81156ffcd42e7953c8bd0bec274c630c5470634c2ce05
  program: calcreport 1.0.0
  methods:
    orifice.sharp: '1'
  values:
    qm: 15.2166666667 kg/s
    beta: '0.508507725406'
    A: 0.00821299310349 m2
    V: 1.86019610455 m/s
    A_o: 0.00212371663383 m2
    V_o: 7.19388713844 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '222897.363572'
    Re_d: '438336.23844'
    G: '0.917714732583'
    lambda: '1.57081856367'
    K_o: '1.88786660411'
    K: '28.2345638229'
    dP_loss: 48655.0459358 Pa
    P2: 552644.954064 Pa
    dH: 4.98135935582 m
    W_h: 743.340979575 W
    V_c: 11.300291462 m/s
    A_c: 0.00135198086077 m2
    dP_vc: 66145.2328318 Pa
    P_vc: 535154.767168 Pa
