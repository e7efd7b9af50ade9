# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 25b99897b94716c89d321818acd5a5d6d0f31394c615615b23190aa6ce2060e4
  status: pass
  results:
    qm: 45.12 kg/s
    Q: 163.1 m³/h
    dP_loss: 17.06 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 845970f1e1f12d45ec812e308e46434a9b6297ee9c68fb88eb755602be2284a1
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7ae8ea964b952722afe2cb6ae4a466f9330a0a435b9826a05449e0abf62ca57a
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4ce3f12afcd51b5fb4d338121588a797f606702b3975c0b54d6ceecaa0c7e37c
  parts:
    spec: 26c882f48d15694837900907a699f893f9f1729b0f302c522d2018b3c35b0806
    library: 740c3e41b000cf520882c73c294a0498dd3a8db93072e1b2fa86e750d3f66083
  program: calcreport 1.0.0
  methods:
    iso5167.nozzle: '1'
  values:
    beta: '0.56'
    A: 0.0176714586764 m2
    A_o: 0.00554176944093 m2
    nu: 8.53413654618e-7 m2/s
    epsilon: '1'
    Q: 0.0453037268675 m3/s
    qm: 45.12251196 kg/s
    V: 2.56366651429 m/s
    Re_D: '450602.090865'
    Cd: '0.968379007707'
    V_o: 8.1749569971 m/s
    Re_d: '804646.59083'
    w: '0.996934703688'
    dP_loss: 17056.5280128 Pa
    dH: 1.7462668827 m
    W_h: 772.724286398 W
    V_c: 8.41602127546 m/s
