# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: f0c09929886d6975cf732ed7c707ce5480e285035f931683396cb40c7a8e264a
  status: pass
  results:
    dP_loss: 2.580 psi
    V: 0.9191 ft/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 79033d2e3e039eef4f101d822865bd1f2e1b231f7660b94865c682644b935c3d
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a5d7045102b50ec8d43475c112d7befc3d9b23953413a504a47ab54c580bf951
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 2b7598ec57b6047d762648748d2cd304d7a57165383bd62641b977fca96e30f1
  parts:
    spec: 26cd889e93de34a187d0a5bd771ce6dbfa019a65efdf2bb3943f37f4dd3f9861
    library: c58d7b636f1cdab70c9198bf20600ef2f92a71414087779e8f3ba4197d402093
  program: calcreport 1.0.0
  methods:
    pipe.friction: '1'
  values:
    qm: 0.509346432146 kg/s
    A: 0.00202682991639 m2
    V: 0.280147713929 m/s
    nu: 0.000133774201235 m2/s
    Re_D: '106.384517614'
    f: '0.601591297635'
    dP_loss: 17788.2768907 Pa
    dH: 2.02210789991 m
    W_h: 10.1003929439 W
