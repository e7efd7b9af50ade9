# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 453fffc9c7436f92a727cf4aae9967df39e9c0e48f45a998a22fcdd21ebf31b4
  status: pass
  results:
    D: 111.3 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 82f9acfb8b506ab3a170d66d34aad705db3b4febc39a28a1423cc9a099ccedef
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 85078d139b46e40b7fadf0d4e68d716e72b08d9553c0375750701f1549ca6f76
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: e743a0473708915d161f2865b722308f165a16f38fe8b09be7ccb1f7280046c9
  parts:
    spec: 8a58bcbd78f0820c2cef29107aff7f0978ffc2eea6dc9a2480c875d05967690d
  program: calcreport 1.0.0
  methods: {}
  values:
    D: 0.111259686302 m
    D in high: 0.111259686302 m
    V in high: 2.3 m/s
    D in low: 0.111259686302 m
    V in low: 0.346428571429 m/s
