# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ac436b1755dc6487fea18d081b43a8d72baaf0d8fc24807a160fd432b0dd1fa9
  status: pass
  results:
    dP: 6.454 kPa
    dP_loss: 4.716 kPa
    P2: 2.953 barg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 18f3d891b8989b9ba5edef2deda6d95f81a5d3a6c2ad97e763299dc186879ef3
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a3ec918af9ab6115d1b0a8d52b75977f355dc8ccea8f158b1055ef3eb76f1dd7
  parts:
    spec: 319a193a8a728707751eefb5818c997e34d7b4960704949d09274e4490b6cd31
    library: 2e992dd1319b27c975342e39751d73f24d400eaf8dfb1d5cd68240372fee0792
  program: calcreport 1.0.0
  methods:
    orifice.incompressible: '1'
  values:
    qm: 10 kg/s
    beta: '0.5'
    A: 0.0176714586764 m2
    V: 0.565884242105 m/s
    A_o: 0.00441786466911 m2
    V_o: 2.26353696842 m/s
    nu: 1.1e-6 m2/s
    Re_D: '77166.0330143'
    Re_d: '154332.066029'
    dP: 6454.4136414 Pa
    w: '0.980181743352'
    dP_loss: 4716.41779907 Pa
    P2: 396608.582201 Pa
    dH: 0.480940769689 m
    W_h: 47.1641779907 W
    V_c: 3.63717641286 m/s
    P_vc: 394870.586359 Pa
    dP in maximum: 17928.9267817 Pa
    dP_loss in maximum: 13101.160553 Pa
    P2 in maximum: 388223.839447 Pa
    dP in turndown: 1613.60341035 Pa
    dP_loss in turndown: 1179.10444977 Pa
    P2 in turndown: 400145.89555 Pa
