# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: fc55e6791f3e3118b72322717e90629cd0ec2ab256801956fe1f864e65b3916d
  status: pass
  results:
    dP_loss: 26.21 kPa
    K: '27.03'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 434ab1644e78dc745cff2aa9f5d8aedb9c13ad98cb02db650a9ef6acc5058902
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 24a5821117a099e0b3206a39fa4b5abab9bb9f280005d68f676fad08f526c140
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d7dfc0d93ae0ae629fae40a8cb1e3222ea66b49f297db7ea06abaa994238f1db
  parts:
    spec: e60496d269aeb6c2b5b1d317d434f9f20b4e771f71ea97731a732772b4b36aac
    library: 5606a29254957fcedf0b1d288412e908b589fa91b61ffe1e303b27ccdfc08f82
  program: calcreport 1.0.0
  methods:
    orifice.bevelled: '1'
  values:
    qm: 6.64 kg/s
    beta: '0.487179487179'
    A: 0.00477836242611 m2
    V: 1.3951781117 m/s
    A_o: 0.00113411494795 m2
    V_o: 5.87829891383 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '127515.996637'
    Re_d: '261743.361518'
    x: '0.157894736842'
    C_b: '0.381523208835'
    G: '0.927427652752'
    lambda: '1.42038837319'
    K_o: '1.52284868177'
    psi_max: '1.27933953232'
    K: '27.0334065669'
    dP_loss: 26205.3175742 Pa
    dH: 2.68293044143 m
    W_h: 174.702117161 W
    V_c: 8.34946743131 m/s
    A_c: 0.000798454119561 m2
    dP_vc: 35868.9799264 Pa
