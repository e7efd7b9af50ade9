# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: f1d6a4577d836aa9242a6a55740f83f576d9a8a1a919febac2024ab7acb8deb9
  status: pass
  results:
    dP_loss: 26.43 kPa
    V: 1.623 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 5d084c214f4a9544abe46111a3786a6c460ff1452e9d126f401e5970dfb23a63
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 47ea476658d1b626d592f65e3ee52a50e8b132b0713771cf1529f49b6f7061fa
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: ba449fc0d38c1cfdd72cc3b4e2428a5d18c03506569c0a1dd83759092d19fdb2
  parts:
    spec: 8e7a42071fbe0ed7a6da96d4dab4b70eb9a5b4712399486627091ca4cbd3d190
    library: 0a500e50f313122ee31b4c8fa329533c2e27a0d5fe59c31c7375d9970927b72b
  program: calcreport 1.0.0
  methods:
    pipe.friction: '1'
  values:
    qm: 13.28 kg/s
    A: 0.00821299310349 m2
    V: 1.62344387306 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '194528.608208'
    f: '0.0188119880243'
    dP_loss: 26429.8267995 Pa
    dH: 2.70591595318 m
    W_h: 352.39769066 W
