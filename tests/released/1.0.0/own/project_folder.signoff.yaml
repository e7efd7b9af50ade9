# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: dd5df60d87ca8b7ffdb4bec625130ee9d22a6f04381a6ea677f1ad9f32444c90
  status: pass
  results:
    travel: 23.00 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: fa03ed4d7fb2a2475008a676501a73199b7d0f08fe419408250f92af7f1bac14
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 957e252923b51efd08f39cb7ae37edb99481f2e7c06663c617a24d783a69d0dd
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 659d4c61878f83ef2d5f29161db0f7868d7286823547e8b68e748fe1f05fa621
  parts:
    spec: b516ee10bb68ac86494a6766bba0004d2bf5fd9002d4719d33f172784b10dda8
    own_methods: cdfa61cc4a11a3ce181ae56ef2704eab606e9a5ecc711932f25bdbb7769c5d1c
    library: 842997e582aa287737866551b9c4f14c4bcc30dc160ea757875de9cc1b5093da
  program: calcreport 1.0.0
  methods:
    stack: '1'
    spring.yaml: '1'
  values:
    coil1.x_0: 0.001 m
    coil1.s: 45000 N/m
    coil1.x: 0.013 m
    coil2.x_0: 0.013 m
    coil2.s: 90000 N/m
    coil2.x: 0.019 m
    coil3.x_0: 0.019 m
    coil3.s: 135000 N/m
    coil3.x: 0.023 m
    travel: 0.023 m
