# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: b48d7352c39766eb4a3f83f5221d6c0c40f089c5812de15b9a897c5f0286d4a4
  status: pass
  results:
    dP_loss: 196.0 kPa
    P2: 5.540 bara
    V: 3.022 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 30510448685f0e9f19ccdd156c7e6d074f563ddcc6f92548f1c1ad77ce0f0360
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: ec94c3cb4377d70d72b9d32fb68c897a368e33de9be157bb46a17bcb408d9ef1
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 40e1d7501b013f75f06bc62a07ecf734d1798ab33a7fd14f35646022bd58f17b
  parts:
    spec: bec08f5c49060ebc004a7ecda9f7ef935035534228d06974dc957a4296d7dec8
    library: 722a9aac82fa43da98acd0b6508ce16c59e6fe73ad1b5590cde46e6c0f6d8fcd
    properties: ddae5159df9949c80b3521701c6fc90a7c0b2afd2df979e417d2c5206eaed9e9
  program: calcreport 1.0.0
  methods:
    pipe.friction: '1'
  values:
    qm: 6.05018666667 kg/s
    A: 0.00220618344098 m2
    V: 3.0218097656 m/s
    nu: 1.87832221155e-7 m2/s
    Re_D: '852654.121813'
    f: '0.0192805998175'
    dP_loss: 195953.173633 Pa
    P2: 554046.826367 Pa
    dH: 22.0176818939 m
    W_h: 1306.35449089 W
