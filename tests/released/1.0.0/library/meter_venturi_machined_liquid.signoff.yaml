# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 9d6505bdf3149803031828111647f869fd2e7b00d4928841a302b3f28f8673bf
  status: pass
  results:
    d: 74.73 mm
    qm: 35.97 kg/s
    dP_loss: 6.400 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: dd7b173b7e92aaf05d9454a35fabc91d393a07eddf3cb13d2c467743de60d0dc
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 26aaf0b3b2799bd8d2fe3acbd9f9d2185546dbd994993f1917e2cfe32f89b3e9
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 899cb27dd7da8a5cfc36fb83dafda28e9f786aad62ae27998e8db8ff66db233d
  parts:
    spec: 1c0c5735d75d94247cae64511f76469d89c5f98f690e6df6c55b15d28ab93489
    library: 17a46a603f40375d22c26e14706913a3bf8339c3f22bfcdc2867ddda5420dfce
  program: calcreport 1.0.0
  methods:
    iso5167.venturi: '1'
  values:
    qm: 35.9666666667 kg/s
    A: 0.0176714586764 m2
    V: 2.04347087427 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '359170.057195'
    Cd: '0.995'
    epsilon: '1'
    beta: '0.498184113939'
    d: 0.0747276170909 m
    A_o: 0.00438583358424 m2
    V_o: 8.23357986972 m/s
    Re_d: '720958.471266'
    dP_loss: 6400 Pa
    dH: 0.65523933364 m
    W_h: 231.111111111 W
    V_c: 8.27241206218 m/s
