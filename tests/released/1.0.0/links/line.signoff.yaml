# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 251666e241b15e362f7afbcba0cc09e5102fd916defee0c82b46cf1c20b05ebe
  status: pass
  results:
    dP_loss: 18.66 kPa
    V: 1.515 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ea0e9c4415a627b2491832a12e33d65c8e9331466424cc423daa0fa789a1202e
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4194e1015df1da0385858b505320455d63a7d03e3921171fff629e4d1317727c
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 0f5606007daa9902b93c1aecb0549fe9d9858e98865deb11903fda30c3280f9a
  parts:
    spec: 50434ddbb13246ed020903ddca3580f51eb4b91fa46dc316ffe2c9be97308c86
    library: c58d7b636f1cdab70c9198bf20600ef2f92a71414087779e8f3ba4197d402093
  program: calcreport 1.0.0
  methods:
    pipe.friction: '1'
  values:
    qm: 7.19333333333 kg/s
    A: 0.00476856568358 m2
    V: 1.51454812651 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '138284.159597'
    f: '0.019888052523'
    dP_loss: 18660.3071208 Pa
    dH: 1.91046362552 m
    W_h: 134.768884761 W
