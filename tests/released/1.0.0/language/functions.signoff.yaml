# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 0cf5c88890f88f5c70352ac2dea18387c379d77ef4ef9af06c94b9a2b7158ea0
  status: pass
  results:
    m_pipe: 9.720 kg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 45f71964b08b313aad3b03ffe93a6c71f8f076b7ebb5b3aa02e9fd415f6fe04e
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 78bacd0c58aa7e8ca2fa0396a5f106241ce773b5223a9b3d09bfbf1e105b17ed
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: b31d4dbb184e87de714d6fd4fe36517aac3738f9f40c6f82dfd160fa4dddf0e2
  parts:
    spec: eacf223d99130ad73c8151da1486a1e45caffe76c3de0217b56188c368e8f2e5
  program: calcreport 1.0.0
  methods: {}
  values:
    y_arithmetic: '4.32857142857'
    y_power: '10.6757554031'
    y_sqrt: '2.64575131106'
    y_cbrt: '-1.14471424255'
    y_root: '1.47577316159'
    y_exp: '1.49182469764'
    y_ln: '1.94591014906'
    y_log10: '0.845098040014'
    y_log: '2.80735492206'
    y_sin: '0.573576436351'
    y_cos: '0.819152044289'
    y_tan: '1.19175359259'
    y_asin: '0.411516846067'
    y_acos: '1.15927948073'
    y_atan: '1.19028994968'
    y_atan2: '-2.60117315332'
    y_sinh: '0.410752325803'
    y_cosh: '1.08107237184'
    y_tanh: '0.379948962255'
    y_abs: '1.5'
    y_min: '-1.5'
    y_max: '2.5'
    y_sum: '8'
    y_floor: '-2'
    y_ceil: '3'
    y_round: '3'
    y_places: '2.33'
    y_if: '2.5'
    y_or: '1'
    y_equal: '23'
    y_chain: '5'
    y_signs: '18.1'
    t_fall: 0.605782532815 s
    V_drum: 5.834 m3
    S_line: 1.276e8 Pa
    S_up: 1.15e8 Pa
    S_down: 1.33e8 Pa
    m_pipe: 9.72 kg
