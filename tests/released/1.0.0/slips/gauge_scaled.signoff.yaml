# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: f274c8e6aa88d931a2e4b3fc7fb0f883d029136fb230ece1cb6adb2752ec919d
  status: pass
  results:
    P_t: 10.45 barg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: f1536d66099713ec949718a3982590fb727d32a4bcae206734c46089fecf567c
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: e92d3f79acb3912be322c855f8656a03aeaf622def415ee1d02ad937e0bf988a
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: cdf947b0f78e560c8fc40888784eadb0553a0ce80dd237b048d5e9f35706ebfb
  parts:
    spec: 9a0f6078acd5fe944b674680ab188805f61abcd1570e133e3eda86eb6e00088f
  program: calcreport 1.0.0
  methods: {}
  values:
    P_t: 1145859 Pa
