# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d62d6cdad95186452a29bf0c79efca4cae2837219f609ee26606024f892f2153
  status: pass
  results:
    maximum: 56.00 mm
    mean: '17.17'
    integral: −1.950
    cost: '150.0'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 8e7da20c8924c647aeaba6151abcdea2756096cd467d64d2e933f5d69da8c0ab
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4e84fa031358bd42ace8bfd094ec86b0134f4cf75c53a8eba8642cf73256e91f
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: c42da4e22dafafe1f65c304e606728c68b630ccb4c0edacb9fc6a4ba45b55a17
  parts:
    spec: d3f60658ac539e25ff26c69c66d7c54489a510a30e6a4cdba8bdf1fbe86d8dee
  program: calcreport 1.0.0
  methods: {}
  values:
    maximum: 0.056 m
    mean: '17.1666666667'
    integral: '-1.95'
    cost: '150'
    maximum in dearer: 0.07 m
    mean in dearer: '26.75'
    integral in dearer: '-1.95'
    cost in dearer: '180'
