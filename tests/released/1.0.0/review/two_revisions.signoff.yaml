# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ad65d70273b1d0f5be41946afe5beb6693e23e9c535d13417f3294d48f758336
  status: pass
  results:
    M: 28.12 kN·m
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 36520e9b4759fbb118da6cb92a5d51729c63018ba37eef9490905759d939671d
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 8128a0c0b49e1b9ba329d4bdf2cefde125180c62dc330cef689ca4e2f5e85de9
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: f339c7e60b10d2221ed82f96d45a9f596fe68930d4e4cdc78e6f28caf3ebc559
  parts:
    spec: 9b079e9328e3c8bbf1124faa9d11353d50c6413c51f174e23c55c15381d65ea8
  program: calcreport 1.0.0
  methods: {}
  values:
    M: 28125 N*m
- revision: B
  fingerprint: ec69892b19990986af5799004c50e7acf5ee24fd9af125440a21fa1802a319c3
  status: pass
  results:
    M: 35.28 kN·m
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 783e46e222e4dbf9e06b17393480f51f599cc0f667060113088bdbdc38f048f0
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: adb354681d953434402e0b95f8f0467dcfe4b795dd3c8ce6b06a4c31af6aedf9
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: a02d3e33f469ecce801539e73d7be11b72fe15afe10618901d47d74dcc00dfc6
  parts:
    spec: f9d3977f44bf6436f9bea9064f5b00f69cd5355b9bff26e5adbfd21f210a556a
  program: calcreport 1.0.0
  methods: {}
  values:
    M: 35280 N*m
