# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 2
versions:
- revision: A
  fingerprint: 947701eae42d7e0e1db597dc125e958ae37512e254e04644249dc8024430241e
  status: pass
  results:
    cost: 15.00 EUR
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: e792624ed58649bbe606c55ae2f0b55661c660d71d7772d748787b6c75dff9ac
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4d89b55e26dd304fc3bec5221fc2ef085e25b19f00282f947a848c202c43fe64
  parts:
    spec: 348bddad859b219fc9e3e4321a546ae36e65422bf489863aa4ecf16e9bf3eb0e
  program: calcreport 1.1.0
  methods: {}
  values:
    P_t: 1601325 Pa
    sigma: 3.125e7 Pa
    f: 1.49333333333e8 Pa
    v: 39.2699081699 m/s
    t_c: 1.2e-5 m
    cost: 15 EUR
    cost in hot: 15 EUR
  scheme: 2
  fluid: {}
