# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: fc1334b8c17c65ccf6e18d97da59a8f9e7429daf454e8e8132f4819f642d3b92
  status: pass
  results:
    warming: 72.00 K
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 3092880da0b71817460fad0024e98af10fb87ee89b2583c3f6620c9c846ee081
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: a0b317bde1d8efe01b3ab0ce093618ae17f70a3048706566d4a1c0d1b73a51d6
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 646e2a6b37aa0e2c680d032dcade99aca877637065553b6826816cfecc3e8a0f
  parts:
    spec: 354d6dd1efa37c47984dfae2a4f5b0233a56cf0cdb49a85322d699ca2d545458
  program: calcreport 1.0.0
  methods: {}
  values:
    warming: 72 K
