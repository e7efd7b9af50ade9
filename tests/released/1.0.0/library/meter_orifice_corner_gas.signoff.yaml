# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 48dd65ae5863cb085b677c32b624d09a32f2fd35f528f12ad4990c15a52fc7df
  status: pass
  results:
    qm: 2830 kg/h
    Q: 285.9 m³/h
    dP_loss: 1.680 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 39a8701894ad863184027e435f86e51a936baf29feb6a3c3eaede4818d2eacaf
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: bc6f201d638fdd14176a24c44345f23161c06c86d1ae2806a1ad90156eca6ea9
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 25efe2d3a9e460762faa3b59203da40c53c670cd8bce076e84dc83f39b562168
  parts:
    spec: 0b886497e9c94f91e4dac47ae7908ef3d82daaa0dabd1fce59006513ec01e987
    library: c90156980e9b5f0397bc220689d937547ede1ce0571f8de447266c224a3a3345
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 1.31313131313e-6 m2/s
    L1: '0'
    L2: '0'
    M2: '0'
    tau: '0.997916666667'
    epsilon: '0.999377807989'
    Q: 0.0794079436277 m3/s
    qm: 0.786138641914 kg/s
    V: 4.49357039968 m/s
    Re_D: '513304.003348'
    a: '0.0450042554608'
    Cd: '0.605813012034'
    rise: '0.998133132137'
    V_o: 14.3289872439 m/s
    Re_d: '916614.291694'
    w: '0.968374186618'
    dP_loss: 1679.94652584 Pa
    P2: 1198320.05347 Pa
    U_Cd: '0.005'
    U_epsilon: '5.65245478036e-5'
