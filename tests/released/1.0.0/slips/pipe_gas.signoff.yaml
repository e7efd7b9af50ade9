# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: df4e5f52caa3ea48ed79cfc9294e56737ce23ee83ade8d423ec31083faad75ad
  status: pass
  results:
    Q: 109.7 m³/h
    dP_loss: 243.0 kPa
    P2: 4.570 bara
    V: 23.09 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 65e0d173b4c75651bfe1290f0f48c3869ab6c46339ebfb07d8ca63d3f26feb48
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: db611b7a8627dad3321ba79f5fbf89617a8fed105d148a5d458295b9a6e469a8
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 9ff85639a5f6e8900277241ff3c1884f85061ee29a4ae1cf62fc1b816d2ce8b2
  parts:
    spec: ae04560ea9f6489269e535840e5e01657c229e4408ec37769285048a6ecf6550
    library: 722a9aac82fa43da98acd0b6508ce16c59e6fe73ad1b5590cde46e6c0f6d8fcd
    properties: 42cb9eb32ff23ee033669bb65538cce2b27db79e19cb5e5955969ecf5bc76555
  program: calcreport 1.0.0
  methods:
    pipe.friction: '1'
  values:
    Q: 0.0304860946825 m3/s
    A: 0.00132025431267 m2
    V: 23.0910775219 m/s
    nu: 2.12125905132e-6 m2/s
    Re_D: '446307.667047'
    f: '0.0207144101732'
    dP_loss: 243000.97337 Pa
    P2: 456999.02663 Pa
    dH: 3021.68454349 m
    W_h: 7408.1506821 W
