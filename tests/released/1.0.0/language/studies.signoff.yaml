# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d9531329500ca3c89bad280114738b985d79dd41afe36970b36f3dfbcd7df6b2
  status: pass
  results:
    D: 74.17 mm
    dP: 5.487 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 9f83341a9e89e957d35a0ecb45b279dc69506c73e43b8728eadc395f14ee9da6
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: f7985a1eaa3f051c62ead3780b9b9a597cdbf9debe6f63163920b9e73c025dd7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 8c3f796c9e59c35123f59a888390352d85545d870e7c635b83da0f21ddeb79bf
  parts:
    spec: 26814d3eeeca3dcc048c5442b008d185b08b3f422f0a7d6b35f07e93b84dfc5d
  program: calcreport 1.0.0
  methods: {}
  values:
    D: 0.0741731242014 m
    dP: 5487.36869833 Pa
    D in as base: 0.0741731242014 m
    dP in as base: 5487.36869833 Pa
    D in longer: 0.0741731242014 m
    dP in longer: 9145.61449722 Pa
    D in turndown: 0.0741731242014 m
    dP in turndown: 699.919476828 Pa
    V in turndown: 0.642857142857 m/s
