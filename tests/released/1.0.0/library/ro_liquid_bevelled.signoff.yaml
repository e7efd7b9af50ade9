# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: c5b12f38c0427f480340e921c78739b10d1a9cb51962e3b705911a88baa5caae
  status: pass
  results:
    d: 28.65 mm
    dP_loss: 200.0 kPa
    beta: '0.3673'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f3bb3e4d3546af77c74ef50765a2231b2532523326785c8e8522084507fc31fe
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a941769aa836c25a7db134cb1d7fe9bda55ae413dde399a8f4eb5ea95038b7c8
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 726985bfa535c058aec1ef89ebbbe219daae94c4a2329ac0a53fdf1b497aac23
  parts:
    spec: 15a530f143a2feeebea1e1597e22aa179f7b250095d4789152a438ac9f746b47
    library: 6cfaee7334c1809cbb8ddd206e6f5c18f57dadc414dc600d1733b834457152d2
  program: calcreport 1.0.0
  methods:
    ro.liquid: '1'
  values:
    qm: 9.40666666667 kg/s
    A: 0.00477836242611 m2
    V: 1.9765023249 m/s
    nu: 8.53413654618e-7 m2/s
    Re_D: '180647.661903'
    dP_loss: 200000 Pa
    K: '102.803048623'
    dH: 20.4762291763 m
    W_h: 1888.88888889 W
    beta: '0.367328215354'
    G: '0.965740266212'
    d: 0.0286516007976 m
    A_o: 0.000644744527187 m2
    x: '0.139608255338'
    C_b: '0.361639638854'
    lambda: '1.45253275375'
    K_o: '1.87164358096'
    psi_max: '1.41008182549'
    V_o: 14.6483514729 m/s
    Re_d: '491788.145728'
    V_c: 21.2772103028 m/s
    A_c: 0.000443876067869 m2
    dP_vc: 237995.302614 Pa
    P_vc: 662004.697386 Pa
    Kv: '24.0043034877'
    Cv: '27.7513752621'
    sigma: '3.482'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
