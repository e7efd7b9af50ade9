# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 8902d5d32be9acc25ec8cb9164b0f712c7f6a151c70010ec0ec230181d7b4e73
  status: pass
  results:
    d: 26.42 mm
    dP_loss: 200.0 kPa
    beta: '0.3387'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: d53ad220aa1a79c290157a0b44a94f83e91a2aba78d5d409015280a836de5ad7
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 8b4b8aff4d45977de8b872014ba2e3b36a7c3cd42f2e100b336833eea43a7934
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 43fdb28018f0443177f10c353db5ef343d025710fc8da834aab9fbf3cf1b00ec
  parts:
    spec: d6275809b36476b4457b5aba777cb72048ccdd89b89e65950e9605cdde5d9324
    library: 877b9e66a97a9d5cb021dd1fa144e11ef941ccd3aa84e070f7eb3ac75d0c0ed0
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
    beta: '0.338723321875'
    G: '0.971832081411'
    lambda: '1.60447955464'
    d: 0.0264204191063 m
    A_o: 0.000548238191813 m2
    x: '1.13548539406'
    C_th: '0.0241135493652'
    K_o: '1.35327604185'
    V_o: 17.2268998867 m/s
    Re_d: '533319.232058'
    V_c: 27.6402086581 m/s
    A_c: 0.000341692226759 m2
    dP_vc: 404879.262831 Pa
    P_vc: 495120.737169 Pa
    Kv: '24.0043034877'
    Cv: '27.7513752621'
    sigma: '3.482'
    N_min: '1'
    L_up: 0.78 m
    L_down: 0.39 m
