# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: ''
  fingerprint: 19f463caee2c81c1aa49e83928ccc92912b6d7f47213235edf00e6daf81e39ed
  status: warn
  results:
    U: 123.4 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: c3f219fcb3b8151fb7fde9b1270b3f67ffc51709664c000f36a03f795ea43b28
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 01abe12bac8b9bfcb67799d6bd3a21adc1a9a7c1b15128c1dc9c29c811b4d640
  parts:
    spec: 3ac90eaf37f66f3b718975795337770182dd94b48d429941af58e3d28222d0da
  program: calcreport 1.0.0
  methods: {}
  values:
    U: 123.370055014 m/s
