# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d20ad520a4b50033ece6236664f23943eb16fb08d5f0b5c125b0aac2df46835d
  status: pass
  results:
    qm: 4627 kg/h
    Q: 467.3 m³/h
    dP_loss: 1.314 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 0d00c63ced40972ffd84d04e77a29119d839fa41079e74677fc5f85204070765
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 39d82115c8fe83f9a75afc5b3107baff9ca17b8473e7f2b60af8044bfdc8b5f7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 77818f2d095fdf4c7013f2cf9be78fb8e058680b8e54f1e8d1fab87b4bf56b66
  parts:
    spec: 77c0e6fbf8b468e6812bbb0f91e0af116c4cbcca2d2b36920581fce871860d80
    library: 4c9d463cb1ed6184527a34ce8beb247942da8f30ce3de68ce031628cba12b803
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
    Q: 0.129819168869 m3/s
    qm: 1.2852097718 kg/s
    V: 7.34626219862 m/s
    Re_D: '839169.181919'
    Cd: '0.991165638648'
    V_o: 23.4255809905 m/s
    Re_d: '1498516.39628'
    w: '0.999134648382'
    dP_loss: 1313.59526458 Pa
    P2: 1198686.40474 Pa
