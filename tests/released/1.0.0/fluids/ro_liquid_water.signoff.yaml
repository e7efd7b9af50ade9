# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 8f2e681d3dde88b02282231cd6d3369022bac62531a72b290a073c970381c618
  status: pass
  results:
    d: 29.08 mm
    dP_loss: 180.0 kPa
    beta: '0.3733'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 00b27ff2e7625d66d5eb6a4a3df37e5c556cc4bb01b833054c07b638b31d84b1
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 99757ccc33ea6a0417ccf262979ab08025f53dc2661e15388e0325b1c5392688
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 441ba89fe1234d5a55eeaee7f6ce36398b35e08b5d6805b7677d5fa47485706d
  parts:
    spec: 402f5aa921b205994f85c3c77aed142f111773a2a1175c5e844cb93ef8ed4b60
    library: 712627dad31e4ce089635fcc6526ef64955af4a2b914c9786c12ce433765f292
    properties: d156adc878d89f86c478ffedb869b4dfcd14aea7f668fa3f662763792463ff58
  program: calcreport 1.0.0
  methods:
    ro.liquid: '1'
  values:
    qm: 8.25431666667 kg/s
    A: 0.00476856568358 m2
    V: 1.74755553059 m/s
    nu: 6.01592298171e-7 m2/s
    Re_D: '226348.521013'
    dP_loss: 180000 Pa
    K: '119.008548689'
    dH: 18.5305989731 m
    W_h: 1500 W
    beta: '0.373255127359'
    G: '0.964359130252'
    lambda: '1.59983137902'
    K_o: '2.3099431316'
    d: 0.0290840395238 m
    A_o: 0.000664353662687 m2
    V_o: 12.5435198169 m/s
    Re_d: '606417.713842'
    V_c: 20.0675166064 m/s
    A_c: 0.000415264803154 m2
    dP_vc: 211711.581653 Pa
    P_vc: 588288.418347 Pa
    Kv: '22.264436544'
    Cv: '25.7399150885'
    sigma: '3.39113888889'
    N_min: '1'
    L_up: 0.7792 m
    L_down: 0.3896 m
