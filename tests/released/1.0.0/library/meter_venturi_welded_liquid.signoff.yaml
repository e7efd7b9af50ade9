# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 0b81349e28767747c8bf5ef581d82c0437c6893f358e2ae5902b157139e2a2ef
  status: pass
  results:
    qm: 52.57 kg/s
    dP: 5.440 kPa
    dP_loss: 1.088 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: dc1703647df259e81eaf69f4e2abd9b4d16101cd1e49e1851fb57efb14b821da
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 6b9c3ccf801f4bfbba31e5b3c7167bd5d9627374faa86e270a0562a8a2f64f37
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d1bb537dd56c3d7332ba277bd35a1a6bd68cdecec243345e8692584e2e5bd5ce
  parts:
    spec: e6c275b0af8cc8a3f05af70909ada400a3b791aebf86b76d3d0e728986a75252
    library: f881123759b3eff7fdcdf1ca6ad3f42fc342cc8861b8ac8bd4dc2e5c1efa8aa0
  program: calcreport 1.0.0
  methods:
    iso5167.venturi: '1'
  values:
    qm: 52.5666666667 kg/s
    beta: '0.56'
    A: 0.0490873852123 m2
    V: 1.07518006 m/s
    A_o: 0.0153938040026 m2
    V_o: 3.42850784438 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '314964.511694'
    Re_d: '562436.628024'
    Cd: '0.985'
    epsilon: '1'
    dP: 5440.10887272 Pa
    dP_loss: 1088.02177454 Pa
    dH: 0.111392916022 m
    W_h: 57.4233714343 W
    V_c: 3.47561873059 m/s
