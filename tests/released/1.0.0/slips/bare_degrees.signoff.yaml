# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: a1c0e4e82bedc8ec205b91be2296eb9356b9865f18d75d57c12450779ceaebbf
  status: pass
  results:
    F: 5.478 kN
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: cd9ed4016a5482d4b644757fcb8e7b82ce9d2c7e51ab5b540e96f92f68829a6e
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 9358f78118a9018ce04d3900bb3ddedd198235f8799ad26a35c44a1fcfe9a949
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 1eb1e080953ee7561baebff9ace71e2bfb0565ad5616648bf985a82946177bae
  parts:
    spec: 0bceb2d1bbce66f463818b207388a6c2bd9bc124a876e21c57de2daf6672e3e4
  program: calcreport 1.0.0
  methods: {}
  values:
    F: 5477.67150437 N
