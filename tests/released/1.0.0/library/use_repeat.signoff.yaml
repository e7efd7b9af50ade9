# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 936a44520f14fce41c9a32aace9c59677932eb7e3a18e4af9d2ff47004899c94
  status: pass
  results:
    dP_all: 176.5 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 6253f60d053533d3d19d354c150c82dabd2bb02669844674e16f47c036b3eded
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 345dd60ad9010b9bbde24d13410828d35bb12d4101bf189323a3dbcb381736e7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 1a0b154f04f246ca8ba4517cf8021f061dd7f0567f5ff8a7a362876136529664
  parts:
    spec: 9355773957b265990183db9065bdc1c997a4e13ea8a06fc568c07a96e14f93bb
    library: e28a54faf1ab07065b5b915f6eab562c4d6d07dc89e667bda7d4771f91a16370
  program: calcreport 1.0.0
  methods:
    orifice.sharp: '1'
  values:
    plate1.P1: 900000 Pa
    plate1.qm: 4.42666666667 kg/s
    plate1.beta: '0.388888888889'
    plate1.A: 0.00407150407905 m2
    plate1.V: 1.09159768924 m/s
    plate1.A_o: 0.000615752160104 m2
    plate1.V_o: 7.21791125133 m/s
    plate1.nu: 8.53413654618e-7 m2/s
    plate1.Re_D: '92094.8864601'
    plate1.Re_d: '236815.422326'
    plate1.G: '0.960502286766'
    plate1.lambda: '1.59743242237'
    plate1.K_o: '2.26751311571'
    plate1.K: '99.1397154663'
    plate1.dP_loss: 58830.4575658 Pa
    plate1.P2: 841169.542434 Pa
    plate1.dH: 6.02312965831 m
    plate1.W_h: 261.468700292 W
    plate1.V_c: 11.5301254547 m/s
    plate1.A_c: 0.000385463667496 m2
    plate1.dP_vc: 70179.5516625 Pa
    plate1.P_vc: 829820.448338 Pa
    plate2.P1: 841169.542434 Pa
    plate2.qm: 4.42666666667 kg/s
    plate2.beta: '0.388888888889'
    plate2.A: 0.00407150407905 m2
    plate2.V: 1.09159768924 m/s
    plate2.A_o: 0.000615752160104 m2
    plate2.V_o: 7.21791125133 m/s
    plate2.nu: 8.53413654618e-7 m2/s
    plate2.Re_D: '92094.8864601'
    plate2.Re_d: '236815.422326'
    plate2.G: '0.960502286766'
    plate2.lambda: '1.59743242237'
    plate2.K_o: '2.26751311571'
    plate2.K: '99.1397154663'
    plate2.dP_loss: 58830.4575658 Pa
    plate2.P2: 782339.084868 Pa
    plate2.dH: 6.02312965831 m
    plate2.W_h: 261.468700292 W
    plate2.V_c: 11.5301254547 m/s
    plate2.A_c: 0.000385463667496 m2
    plate2.dP_vc: 70179.5516625 Pa
    plate2.P_vc: 770989.990772 Pa
    plate3.P1: 782339.084868 Pa
    plate3.qm: 4.42666666667 kg/s
    plate3.beta: '0.388888888889'
    plate3.A: 0.00407150407905 m2
    plate3.V: 1.09159768924 m/s
    plate3.A_o: 0.000615752160104 m2
    plate3.V_o: 7.21791125133 m/s
    plate3.nu: 8.53413654618e-7 m2/s
    plate3.Re_D: '92094.8864601'
    plate3.Re_d: '236815.422326'
    plate3.G: '0.960502286766'
    plate3.lambda: '1.59743242237'
    plate3.K_o: '2.26751311571'
    plate3.K: '99.1397154663'
    plate3.dP_loss: 58830.4575658 Pa
    plate3.P2: 723508.627303 Pa
    plate3.dH: 6.02312965831 m
    plate3.W_h: 261.468700292 W
    plate3.V_c: 11.5301254547 m/s
    plate3.A_c: 0.000385463667496 m2
    plate3.dP_vc: 70179.5516625 Pa
    plate3.P_vc: 712159.533206 Pa
    P_mid: 782339.084868 Pa
    dP_all: 176491.372697 Pa
