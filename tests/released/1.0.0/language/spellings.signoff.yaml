# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 0ab463874a7eebb061fed79a68517e4233f0584b01b265932974dfcffa04ba5a
  status: warn
  results:
    q: 576.6 Pa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 961baee83092791e06c0461addea659d4179259823bba6a9716d5f853296fd7c
  parts:
    spec: 61a6c28ce8afcab9fa0ab6eb3560231b79a126d983faceee3b8330a60393f605
  program: calcreport 1.0.0
  methods: {}
  values:
    L: 2.9645 m
    m: 55.944 kg
    h: 1.49343795495 m
    dP: 1063566.02104 Pa
    dT: 15 K
    q: 576.6 Pa
