# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 4a5d065337c6063bf8383f52cfb112b7bfc90e2a19fd7cbd9af3d44df5e025ba
  status: pass
  results:
    dP: 37.97 kPa
    V_o: 5.413 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 4bccb1f5f914723904c1696fb057ac180b13b05c74fd4b52c2b44bb14b5f1731
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 46e72302924d20b5caf844a55e1514926314509d09101d0615993ad054360287
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d913e163eaa843a611baa07c5e26009db139bd8c09c3feb1bea9bf3af6174c53
  parts:
    spec: e86f974ae1d67d2e039ef0e05d19a82a4f08c057c303c83e7194a796947073a2
    library: e823643ae3718374617f4231409aed8beb906c232516cf62f929d41e86e28f85
  program: calcreport 1.0.0
  methods:
    orifice.simple: '1'
  values:
    A_o: 0.000615752160104 m2
    V_o: 5.4134334385 m/s
    qm: 3.32 kg/s
    dP: 37965.7135103 Pa
