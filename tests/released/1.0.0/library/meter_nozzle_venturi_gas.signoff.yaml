# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 41df37f8b19e22234d0eb30775f4f96be6c40306e7db695003a1bb20fbaf093e
  status: pass
  results:
    qm: 4534 kg/h
    Q: 458.0 m³/h
    dP_loss: 0.5000 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 34cfac591d1c81f187fc4585a4b711c7051f2e823f83f7cf601cc1df6139b879
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 948e71d5e2cbe1ebf4bf305e796ea1fedeeb2941da5075400251bfea781f64e7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 20faf5d34f3bf06572f5253b92003f48b064551eb7821ddae4a75b4373922f86
  parts:
    spec: 31b8138fb40ae6ae0be169ea85a0d7a272efd3340ab56b0bb19aa6c7dbaa240a
    library: d134266a76bb410791c8ff9c6e2e684611e512cdb4f16b44356aecfc56e9f390
  program: calcreport 1.0.0
  methods:
    iso5167.nozzle: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 1.31313131313e-6 m2/s
    Cd: '0.971375452675'
    tau: '0.997916666667'
    epsilon: '0.998612356641'
    qm: 1.25954853073 kg/s
    Q: 0.127227124316 m3/s
    V: 7.19958248188 m/s
    V_o: 22.9578523019 m/s
    Re_D: '822413.845046'
    Re_d: '1468596.15187'
    dP_loss: 500 Pa
    P2: 1199500 Pa
