# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ccc304a773b2d43697b9ddf149def117651e7177702164ed224fc66a8b2e8d71
  status: pass
  results:
    qm: 4645 kg/h
    Q: 469.2 m³/h
    dP_loss: 0.5000 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: c06557bb4474bd8b2cfc3e4143b96e193f581a14634ce4ef9b8233f5b7e8edfa
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 40dd1b110bb39bae9912681d222d75b2aca492f9ec72acd47920c83f6c5f90b5
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: aad1e46fc769a636b12f1ae1e85af18a13a0a83f4b1b2a5eaa992263c90442fe
  parts:
    spec: e13811998ef87ffeb4dc4ba4c463c03f4929f950e36036045004883328f7041c
    library: f761ab87d9bbbf06fcb5eef4a98b91918996d144d2f12250353283b86fa84818
  program: calcreport 1.0.0
  methods:
    iso5167.venturi: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 1.31313131313e-6 m2/s
    Cd: '0.995'
    tau: '0.997916666667'
    epsilon: '0.998612356641'
    qm: 1.29018165389 kg/s
    Q: 0.13032137918 m3/s
    V: 7.37468148875 m/s
    V_o: 23.5162037269 m/s
    Re_D: '842415.539292'
    Re_d: '1504313.46302'
    dP_loss: 500 Pa
    P2: 1199500 Pa
