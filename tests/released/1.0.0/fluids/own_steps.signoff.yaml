# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 9e753d4c77320bdc982f05707bf1406752f8cfaef10e72adda811585ce6892b0
  status: pass
  results:
    c: 327.3 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: e26d1adc6a0844da386c1251e916a5f06f7f5939495bf54c059b61d7eb12ac33
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 8cb7aba95626024191c928aba6aa5af996bfd4263722b4e51ed4864854a77895
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 9892c4bc9994f45a0645310550ddea5f345d290563233b3b0048a0d8598d5915
  parts:
    spec: 9a1367e17b4b2d13db62db4db0b881a0bdb19894c5839485fa2238b026477900
    library: 3934d7809bc5cb756ba61da5975c70818211684d6e2244849ed90333e537fafd
    properties: 6fd59218ec50e90c8a4a4bcfe7e84b3361a41dfd8d089a776e8406eca2fbdfde
  program: calcreport 1.0.0
  methods: {}
  values:
    c: 327.303541941 m/s
