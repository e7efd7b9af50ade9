# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 4f763e161e6b8e91536378a5a96e451499ba30370b337045d940b063405f2710
  status: warn
  results:
    sigma: 67.85 MPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 7f5de8d86daac05d30e9f8aff26b84c86288da67aade748fd9320c348df936df
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: d10c1576d0fa78c92c8c7edb8e0a648fe7fda0a41d68720f7aa062261b2e03b5
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 6c7c6c0f13578e5a2a1b648c12f40181e35f6c95319488134725323f25082110
  parts:
    spec: cae8f95cbc8ad4c663c2bc259e845db695f3770db8adc373af4aa2b860285aeb
    links: 805ed408c3538ad6670261f6f83e84c5232ede15af38170362e5dfa7ce8461b7
  program: calcreport 1.0.0
  methods: {}
  values:
    sigma: 6.78461538462e7 Pa
