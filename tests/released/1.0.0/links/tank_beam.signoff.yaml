# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: c06e46a90257cd3d745b4797b44f378e9881e9660aec34733c58676a8e651afb
  status: pass
  results:
    delta: 1.51 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: bbd8d766f600fbf4a3db005970b651fbca9cbfe5c7ac084223cb64ed932cf0e0
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: c30f5da8249b935de3948aa16629975ebd28d52df5668c4dc1fc8b2940466a43
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4f99027da5a75bdb49842c570536c65f02f6a7281b817a0a780607e54a0f2b59
  parts:
    spec: 2d23949c36c787feba9e35b744ffd384d29cd5960e3367857dda7fb3b4a98cfa
    own_methods: 430ce47095dc69e9721e26a537c851b17217caf4afbc8bdef9d08e1832e73d7d
    links: 60af156f6651f2650f9b64e5a46be28e0ad6617605ae67d1401319a3f6fd8477
    library: 736250c855d9aa9d90364d9363f4b45fccacc6a4a2f27c5a3abbdea30119ed0e
  program: calcreport 1.0.0
  methods:
    ../methods/beam.yaml: '2'
  values:
    c: '0.0130208333333'
    delta: 0.00151414308943 m
    ratio: '2641.7582512'
    m: 1063.50462186 kg
    dT_mean: 10 K
    least: '200'
    delta in heavy: 0.00108707708985 m
    delta in light: 0.00223136876337 m
