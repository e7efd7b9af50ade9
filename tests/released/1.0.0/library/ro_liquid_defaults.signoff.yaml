# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: ab9bb9b8384d3f19828a9c26bc25809b5555720c4727bfea91318806577dcfee
  status: pass
  results:
    Q: 33.78 m³/h
    dP_loss: 200.0 kPa
    beta: '0.3846'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 7f74cd0ecaf3da3c8973fa89b1ad9c1111b8d894e9c12291286057db7526d1f2
  parts:
    spec: 3986cae159992f9d1c9b5ee44b60472eda21c22d000b25af018b4339bc93ff30
    library: cdefdbf762c812ddabb6b4c8f01074f5187ed5227149cb4a021650d7cad8a4a3
  program: calcreport 1.0.0
  methods:
    ro.liquid: '1'
  values:
    beta: '0.384615384615'
    A: 0.00477836242611 m2
    A_o: 0.000706858347058 m2
    nu: 8.53413654618e-7 m2/s
    G: '0.961588287417'
    lambda: '1.59810791477'
    K_o: '2.27927766635'
    K: '104.157519086'
    dP_loss: 200000 Pa
    V: 1.96360899549 m/s
    dH: 20.4762291763 m
    Q: 0.00938283544364 m3/s
    qm: 9.34530410187 kg/s
    V_o: 13.2739968095 m/s
    Re_D: '179469.241932'
    Re_d: '466620.029023'
    W_h: 1876.56708873 W
    V_c: 21.213279362 m/s
    A_c: 0.000442309521481 m2
    dP_vc: 237647.630588 Pa
    P_vc: 662352.369412 Pa
    Kv: '23.8477160715'
    Cv: '27.5703445502'
    sigma: '3.482'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
