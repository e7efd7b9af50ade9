# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: bed062c209660754474a0d524625b02d7a74c781b11273f2358ffe21a70c539b
  status: pass
  results:
    V: 168.7 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f0abde87231714599717c2bfb6ae68fd86f17b2c4c9abba45038b7602cfbb6cf
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: f0d482b06dcdc7bd5d6efa6cde69dc16673b56ffcdec7436e95eda86ac99fac5
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: c0716f741f14bbd6b8e9c3943ec5585aa3de5b315ad61f6703df3c3152a86afb
  parts:
    spec: 1936c4f658958b60da8c259a39fe065a71c9659fabbb0286dde2b0a3b87a6a9b
    links: c682823dfd4b9f3317d9b72d069918e5bd42dfd09564c117c425563374628e82
  program: calcreport 1.0.0
  methods: {}
  values:
    A: 0.000105313865573 m2
    V: 168.656065032 m/s
