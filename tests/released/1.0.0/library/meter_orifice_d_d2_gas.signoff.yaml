# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ce6e0dcdfc191625e89f636c01f00977c9123e6440beaec5e1a952a16969480e
  status: pass
  results:
    qm: 2832 kg/h
    Q: 286.1 m³/h
    dP_loss: 1.680 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ea9c5ab7e48b71f81610bd970bcfe05e8ac959d4616c9cc80c4edad068ef3da4
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4602264ce54554360236f04ca986b83afc3e525ff45ff6e053a91881bae078fc
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 17ee221664c47b897f9641dd1b3e3e608c1aabdbb98322b3acdf661671b32fc1
  parts:
    spec: e3c2741dedb459c3adf32c67bfb2ae469b79aace220e5126a36b48320327e047
    library: 7646c957370ebad5cddf38840d220d468f71d96430c15c42e25d38ba1fbca626
  program: calcreport 1.0.0
  methods:
    iso5167.orifice: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 1.31313131313e-6 m2/s
    L1: '1'
    L2: '0.47'
    M2: '2.13636363636'
    tau: '0.997916666667'
    epsilon: '0.999377807989'
    Q: 0.0794587206129 m3/s
    qm: 0.786641334068 kg/s
    V: 4.49644378926 m/s
    Re_D: '513632.232851'
    a: '0.0449812465176'
    Cd: '0.606200395927'
    rise: '0.998133132137'
    V_o: 14.3381498382 m/s
    Re_d: '917200.415805'
    w: '0.968398027513'
    dP_loss: 1679.52508169 Pa
    P2: 1198320.47492 Pa
    U_Cd: '0.005'
    U_epsilon: '5.65245478036e-5'
