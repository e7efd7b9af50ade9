# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: e90813673efea58c9cb14bfc4c1576a0b42b9e397b0ac98ddd6dc2515020925a
  status: pass
  results:
    F: 28.25 kN
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 713dd99d0d7b44a5831c2855a9a2f3ddd4653db02925cf227a0a718393e8ce85
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7bd48c4416452611850535eead389d6fae65b00bd29790e60b17a02fa8a2d946
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 981572de1b6f9f7c842d36ee732b42ea1ef5596ecec6cc77272334455669508c
  parts:
    spec: f24ac44eb6402107a9b0bb8145d52d9057d4353cb3bbfe0241ae556a0e04eee2
  program: calcreport 1.0.0
  methods: {}
  values:
    F: 28253.2223797 N
