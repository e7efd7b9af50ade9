# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 0d64842f8ed378bc83dcc9d50ae31024bb165f4b903727698bb2fdd2995182a8
  status: pass
  results:
    d: 47.62 mm
    dP_loss: 48.31 kPa
    K: '21.54'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 0ff7eecf8552799aa8b675808710fe757dcff8123d277069ae8c0a2bbe8097dc
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: b67dc8a4d427053231be58da5f6a7fd7dd0df6631a191f73920db4376ab778a6
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d1335fab5b034cf8b5cc282fee2f0c05e53d1d6c0c46d53fdd2f6981ef91d457
  parts:
    spec: 9575fb6bc7e756add882947481f5f079d31d580ebe1c70f05a4f5b57b86da220
    library: d371097b09df3887c1c1d32d39ad766fa4f089754f11a4374e44650343ef07b0
  program: calcreport 1.0.0
  methods:
    orifice.thick: '1'
  values:
    qm: 16.6 kg/s
    A: 0.00785398163397 m2
    V: 2.12206590789 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '248656.193442'
    d: 0.0476235235992 m
    beta: '0.476235235992'
    A_o: 0.00178128303459 m2
    V_o: 9.3565516221 m/s
    Re_d: '197346.185272'
    x: '1.22222222222'
    G: '0.932008088643'
    lambda: '1.57970903114'
    C_th: '0.00523596755598'
    K_o: '1.10802537752'
    K: '21.5408882093'
    dP_loss: 48307.0688204 Pa
    dH: 4.94573306 m
    W_h: 805.117813673 W
    V_c: 14.7806290977 m/s
    A_c: 0.00112760198206 m2
    dP_vc: 113940.73468 Pa
