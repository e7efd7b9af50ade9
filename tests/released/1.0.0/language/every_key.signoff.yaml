# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: '01'
  fingerprint: 77d6498668cebc40e5b77943ea827ede288c3a0b0435053b8ce98975ce5450f0
  status: fail
  results:
    F: 6.68 kip
    sigma: 13.52 ksi
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: cf41c4ec3ba01a81a22ec8a5dbddf80d5b2e966d68eb07e6b175b703507f81e3
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a50414bbe1a0d422ad0ee3a7a89fd0dab8fc388f6cb37ca3a0b232e712d08de7
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: d0e7ebc3b8ac6fd98547e52b0a0d7abff62b95d2d1c191ded2b8e1a00ead7ba2
  parts:
    spec: 388d81684a5a1b21ca62f3d4d6b4a57330dd23135835305149cda0e328cba0ee
    library: 7445facd4a3d01fb083c58f01bd3697548ed2bf89d442732d795f4d468e4a3ef
  program: calcreport 1.0.0
  methods: {}
  values:
    F: 29700 N
    M: 40095 N*m
    sigma: 9.32441860465e7 Pa
    dT_2: 50 K
    dT_all: 62 K
    e_T: '0.000744'
    F_bolt: 7425 N
    dP_jack: 3895000 Pa
    L_2: '85.0102999566'
    F_air: 2.98473837711 mol/s
