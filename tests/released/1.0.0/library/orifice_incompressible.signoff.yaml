# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 883bbc86b66ba6cff7426f1d539309a139dee5c4afc484ac5efca68c4b7321a9
  status: pass
  results:
    d: 62.00 mm
    dP_loss: 13.42 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ac3ce885438bc1ff9b84dbd64682bcc181fa623f8fe77ee0b3f7cc34d239cb9f
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: cfd2f2d2f0af15787443cdbff4123bf26219a0ef8a3ba58c1efc5acd3cac1ee9
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: dba152327540c9fb9052a25d2dd2cf59e0a90c263e878e98b2efb1d33f159f73
  parts:
    spec: b6f17c73d77f817ed52a5e9deddc9ef3b56bf5e7d627175312e33178c02382c7
    library: 612b412bc84482e062a342ecf9829f780e8cefb93ba5172cd49292fc70dc588b
  program: calcreport 1.0.0
  methods:
    orifice.incompressible: '1'
  values:
    qm: 11.3433333333 kg/s
    A: 0.0128679635091 m2
    V: 0.885057599117 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '132746.144937'
    beta: '0.484354965724'
    d: 0.0619974356127 m
    A_o: 0.00301882080119 m2
    w: '0.982569206697'
    dP_loss: 13423.3593776 Pa
    dH: 1.37429891465 m
    W_h: 152.877148467 W
    V_o: 3.77262833368 m/s
    Re_d: '274067.893034'
    V_c: 6.07683349015 m/s
