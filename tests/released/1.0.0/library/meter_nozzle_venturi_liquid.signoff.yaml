# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 60094ccaaf35a005705fab6875e021659c4ca249813713064caf1a0e77426554
  status: pass
  results:
    qm: 52.57 kg/s
    dP: 43.16 kPa
    dP_loss: 8.632 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ac34a66f065011e7d5f1fcf4b383344667c1845fe993cdf50ceb564894e0ca49
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: d7650a26af47f7236f06ebf114d71f3bb92806c0f8f4c1b6772fe76c0a8ebce1
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 5a91e2a485097e918f132db69221a597a2a9411eb83dd185b469530e881cfa2e
  parts:
    spec: 2fa1a5276e3f4eda4e99b4e1d533e7db29be47fca45cc5ed819e598f0abbe541
    library: 8d85f8e0258a341312a1f40d3c17a264da8bd5552c99c386d96b25f1ae7704ed
  program: calcreport 1.0.0
  methods:
    iso5167.nozzle: '1'
  values:
    qm: 52.5666666667 kg/s
    beta: '0.56'
    A: 0.0176714586764 m2
    V: 2.98661127777 m/s
    A_o: 0.00554176944093 m2
    V_o: 9.52363290106 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '524940.852823'
    Re_d: '937394.380041'
    Cd: '0.971375452675'
    epsilon: '1'
    dP: 43161.9246321 Pa
    dP_loss: 8632.38492642 Pa
    dH: 0.883793460456 m
    W_h: 455.598093339 W
    V_c: 9.77703320616 m/s
