# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 4f657f89abea50d263b2058afd43b96d161965928efca3b5301c3b5be2213dca
  status: warn
  results:
    dP: 6.783 psi
    dP_loss: 4.857 psi
    W_shaft: 1.967 hp
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 32b57a5f6b8ad58361f6de10b5051d683cc291947d00e3581e165aafb7339c41
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 8d4c223aa3f99724f9d53e5b4da6cab46566f4f5be14112513895443f3651732
  parts:
    spec: 1837c30889629b0f9201586da88fb3060f3ed037a5828d404ca265430eaea1bd
    library: 612b412bc84482e062a342ecf9829f780e8cefb93ba5172cd49292fc70dc588b
  program: calcreport 1.0.0
  methods:
    orifice.incompressible: '1'
  values:
    qm: 27.791720008 kg/s
    beta: '0.5'
    A: 0.0182414692475 m2
    V: 1.72930687611 m/s
    A_o: 0.00456036731188 m2
    V_o: 6.91722750443 m/s
    nu: 1.36206459439e-5 m2/s
    Re_D: '19349.0359418'
    Re_d: '38698.0718836'
    dP: 46769.4463498 Pa
    w: '0.981787273293'
    dP_loss: 33486.007463 Pa
    dH: 3.87578031003 m
    W_h: 1056.31939375 W
    V_c: 10.448070662 m/s
    W_shaft: 1467.11026909 W
    E_year: 4.22527757499e10 N*m
