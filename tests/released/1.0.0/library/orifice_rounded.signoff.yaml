# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: b8fc1a8717450ff905bb924e0e34c8694694d560069b3379363c8cab45053a75
  status: pass
  results:
    Q: 38.67 m³/h
    K: '21.13'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 904a75d417c1dc7c57887ac77d8a125c6921c49a707aa6694ed6aed5ddf322b3
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: b6a9478bf964a8281562975b3acb7384c54d3b239fe0490cfcff8c460cf2d8a0
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: fed38c2b768324b792e00cdea5c7741b6734e6f210310af4affdfbfcdedc24bb
  parts:
    spec: bc6132a60031bc781741c8672162d1b0605ee75fb5b715d3eba6d5744135def8
    library: c746d45119530805a6bf0098599cd011ba82f617850995a191a3ae767945849c
  program: calcreport 1.0.0
  methods:
    orifice.rounded: '1'
  values:
    beta: '0.488888888889'
    A: 0.00636172512352 m2
    A_o: 0.00152053084434 m2
    nu: 8.53413654618e-7 m2/s
    x: '0.0909090909091'
    G: '0.926688310413'
    lambda: '1.29513531844'
    K_o: '1.20714728455'
    K: '21.1309777923'
    V: 1.68844204855 m/s
    dH: 3.07143437644 m
    Q: 0.0107414041999 m3/s
    qm: 10.6984385831 kg/s
    V_o: 7.06424617422 m/s
    Re_D: '178061.112038'
    Re_d: '364215.910987'
    W_h: 322.242125997 W
    V_c: 9.14915471836 m/s
    A_c: 0.00117403241398 m2
    dP_vc: 42546.59306 Pa
