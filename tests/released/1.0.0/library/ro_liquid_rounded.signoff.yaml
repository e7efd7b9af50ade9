# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 60fde7969dafc2808d5ab94b3cc9a721ab071242f691234c5cde6b74d70eabbd
  status: pass
  results:
    d: 26.79 mm
    dP_loss: 200.0 kPa
    beta: '0.3435'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 3044383d9ed73de3bd27d6c2d11c6f9d647dc4a134ac7f441e3e5f96e5e06674
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7d174a061d48e74dec63e0660ceb6badb7df028f1d1d4c5ca5b25a4e7acdf368
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 03455c8840576d3393767a4b4f4ef915b066d63f182c2a5b8d433323f55ac39a
  parts:
    spec: c3df1be1c4d7bba956369eb3727b24e95e393ba0ce53a253dc2c0f3f6cf19dc9
    library: a8c2dee6a4580ef551bb07301c9fa0d04333e686672f1514748855035f124923
  program: calcreport 1.0.0
  methods:
    ro.liquid: '1'
  values:
    qm: 9.40666666667 kg/s
    A: 0.00477836242611 m2
    V: 1.9765023249 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '180647.661903'
    dP_loss: 200000 Pa
    K: '102.803048623'
    dH: 20.4762291763 m
    W_h: 1888.88888889 W
    beta: '0.343496928426'
    G: '0.970878209156'
    d: 0.0267927604173 m
    A_o: 0.000563799650855 m2
    x: '0.111970545523'
    lambda: '1.27467816047'
    K_o: '1.43119043652'
    V_o: 16.7514194628 m/s
    Re_d: '525907.64852'
    V_c: 21.3526685461 m/s
    A_c: 0.000442307453237 m2
    dP_vc: 238143.849434 Pa
    P_vc: 661856.150566 Pa
    Kv: '24.0043034877'
    Cv: '27.7513752621'
    sigma: '3.482'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
