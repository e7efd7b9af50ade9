# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: af0a809c66f22e4b6c3de8bdcf07012a839b7306e5871917ec52ae18046467d2
  status: pass
  results:
    d: 74.95 mm
    qm: 35.97 kg/s
    dP_loss: 19.32 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 17996a35c658e3dbf3f4e7444e594f90960abc899126ce87d3dada7a8373bdef
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 84ae83d478e1ba48b2208c82899904b9e73673c351578e36620bd23b060453e7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 39958c174236685deef2a740b84d92debb4e6bec7935d4294d6a1e0ddeaa87bf
  parts:
    spec: 494cec2c362330b6ad69ad21dde98b8edd68bd9ac5be3d2062e464ae9959de37
    library: 29e4b38cd13a895d14885aed2d8c81a99bcce89fe91796540231121a3b308851
  program: calcreport 1.0.0
  methods:
    iso5167.nozzle: '1'
  values:
    qm: 35.9666666667 kg/s
    A: 0.0176714586764 m2
    V: 2.04347087427 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '359170.057195'
    epsilon: '1'
    beta: '0.499647211378'
    Cd: '0.988798153597'
    d: 0.0749470817067 m
    A_o: 0.00441163257894 m2
    V_o: 8.18543032879 m/s
    Re_d: '718847.316698'
    w: '0.999305527543'
    dP_loss: 19322.2547446 Pa
    dH: 1.97823458176 m
    W_h: 697.748087998 W
    V_c: 8.27241206218 m/s
