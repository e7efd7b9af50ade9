# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d32c9ec3c21cf369f8e2291673db4649ad5633e41ecc1bd1894d5fd4d03415c4
  status: pass
  results:
    Re_D: '252500'
    q: 1.667 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 817135456b672445f7dc74af222771bf1098a52b27d55c24dc9aa02941ea8d4f
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: ce5719170f0c1a853a37e73ef4bbf8b4018f2ba48ca71f11e01b43ea7ab202ea
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: bb19319d6873b3fad07702c98ae717645c04b75659ca6b9532daa91e65e1807d
  parts:
    spec: 600400c7e210733c8e53a4c6c0f4fefc00020d17099e1c020dc816df9ce423b1
    own_methods: bf1382c8b0d122ee97f495b779097ac69827a63f5d0a0aee4ab90e2cd8190aae
    properties: e31dcda9025e8ee972aad69c5b82de2df3d4e7d0aa36425314daeee825b714c7
  program: calcreport 1.0.0
  methods:
    ../methods/local/duct.yaml: '1'
  values:
    qm: 6.00895166667 kg/s
    A: 0.00331830724035 m2
    V: 1.84163510744 m/s
    nu: 4.74006974594e-7 m2/s
    Re_D: '252541.182724'
    q: 1667.4610798 Pa
