# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ef014a37b67f9a1a27b84f0b4d0b8f5026d64bfff136318c296dde6acb73f831
  status: pass
  results:
    Re_D: '140300'
    q: 1.689 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: b5bc53630c3099dee7efb771d4b51cb86134e01e5e4b6a06353c9ffb534b0d50
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 68eafb0438c9fe007fb0b109f0aa7c83ac4ed7b61a15f0e8890b8eae4e265604
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d57aa6e0d82666dd24a3c1183289d16ed603da187e31a30d02516ea1b2a81278
  parts:
    spec: 55745cb5edd1d18692b6b7f4821a09f0f09283a9d890c01cc718abae3a0e1901
    own_methods: 85557d33f0ee4917e831434620029987462f860338d6d9a3ead478ea5c7777bc
  program: calcreport 1.0.0
  methods:
    duct: '1'
  values:
    qm: 6.08666666667 kg/s
    A: 0.00331830724035 m2
    V: 1.84163510744 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '140267.596301'
    q: 1689.02669474 Pa
