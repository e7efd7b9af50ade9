# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 4e723b123c2b322fdfc3bbecd47ac8bf5b41565694c4efca017f544e681be01f
  status: pass
  results:
    y_14: '15.50'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: b3f207e220f457f78ffddb7740d1eb3420ab6ed438bdf0d9250fc311c2078381
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 7ab7f321f17e389d8abde46777699955c32f92f278cfe852320fa17d62425b9c
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 1abe657638561a2172ce181cb47f20ed012264b728e8f10d82de7bd0dc2e89f4
  parts:
    spec: 097eb9620884b558e81b634ea7058f4935ff2b9e9e5a50c65eaf1555831b6885
  program: calcreport 1.0.0
  methods: {}
  values:
    y_1: '2.5'
    y_2: '3.5'
    y_3: '4.5'
    y_4: '5.5'
    y_5: '6.5'
    y_6: '7.5'
    y_7: '8.5'
    y_8: '9.5'
    y_9: '10.5'
    y_10: '11.5'
    y_11: '12.5'
    y_12: '13.5'
    y_13: '14.5'
    y_14: '15.5'
