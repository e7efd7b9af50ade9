# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 78c32d2c07c08433b88eb50589d1ba6c2794e0794bfb5dc69d72c2e130516976
  status: pass
  results:
    x_all: 44.44 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 3a7777ab49fe3644489b890f959ec1b5c9aaaade19e9a20c7692c0b547e290ec
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: ff8e6966123e8afda7b283d6eae2e38bae95085a77d15a98b626a0f7f65b7858
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: eb1313bd07a15f32e7bd829d60aba33f7348698a8f682d558b5ecbbc31fbd72f
  parts:
    spec: 3a79dfe52a6e404a78895134995eb1b2bb62d0ba74f66af2259777c932d81c45
    own_methods: 50044faeea155fed6c2a97556c88bb21a19d23ecc761760c66bec7f3a9613df9
  program: calcreport 1.0.0
  methods:
    stack: '1'
    ../methods/shared/spring.yaml: '1'
  values:
    travel: 0.0111111111111 m
    extra1.x_0: 0.0111111111111 m
    extra1.F: 600 N
    extra1.s: 36000 N/m
    extra1.x: 0.0277777777778 m
    extra2.x_0: 0.0277777777778 m
    extra2.F: 600 N
    extra2.s: 36000 N/m
    extra2.x: 0.0444444444444 m
    x_all: 0.0444444444444 m
