# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 8367992c6ef4165b254b4ee3468f596673aa07b2e682b3b238994d16da046d2f
  status: pass
  results:
    qm: 4522 kg/h
    Q: 456.8 m³/h
    dP_loss: 1.332 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: bd1da66da10bc4cf63e9d95ce101837ca4d20848303e0187d374f0180a9d3357
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 1b08b6dee3f56e8976021c71a9c7dfe138007834b9610a2c0975bfd7ecdd1e50
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 81739fb7bc79ebac393645f696951bbb03be76614d95636b7aae3c777b927b28
  parts:
    spec: 091fa4ea1d9c3514e6f17f12ae9aeccb5625743093008380bd633ca3209e5184
    library: 04bada45d07aab532df8afeac99c469302a66e9a0e3f704bdbae0ccfcc8f4ba2
  program: calcreport 1.0.0
  methods:
    iso5167.nozzle: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 1.31313131313e-6 m2/s
    tau: '0.997916666667'
    epsilon: '0.998612356641'
    Q: 0.126875639641 m3/s
    qm: 1.25606883245 kg/s
    V: 7.17969251798 m/s
    Re_D: '820141.799169'
    Cd: '0.96869187724'
    V_o: 22.8944276721 m/s
    Re_d: '1464538.92709'
    w: '0.996964595874'
    dP_loss: 1332.27898981 Pa
    P2: 1198667.72101 Pa
