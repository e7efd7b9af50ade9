# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: a65ed2f7ad55d42cef3077bb150054e243117998fdee982a84be2434e3d52d5c
  status: pass
  results:
    W: 134.8 W
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 6da8f8d2f91b0fda6bfae74fc069166a9067055fd1d71835658eaaa06bb98a57
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: e66070b3c58d859be9640d1cb6af3871419e09b1aca6f1c5a4593d1521779662
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 958a780ffb934ad3bdb7caae1382fb717b1b367cb9d0b62d7ea480e4031b7ded
  parts:
    spec: 84718966c0d8f1dcffc469f97a8f2d2d7f67ce26654c48cf0b0575e819d16c7f
    links: 74d71810797651bea47361e4d9f683368e363803e6c837cf6ce45be530039cc7
  program: calcreport 1.0.0
  methods: {}
  values:
    W: 134.768884761 W
