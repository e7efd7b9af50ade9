# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 4836d5ca4a9062a8e6704a857482811296b03da721e5859ba5b6f592ff31ab72
  status: pass
  results:
    W_in: 16.13 kW
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 22d9e6877c9ab65f47a8242d1f3e94fdd4f09a54eba00382330bee6d77dbd94c
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: c9682d7a85d4e5048832867dec43663d8b6e81a7abeeaf5aabd4059d943ffa8b
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: c1e99d9139b2ee63e91782de1c96e6ab38feefd1c7c0a4235cae8439a1a4fac4
  parts:
    spec: 71dae53b2eba98ae1a1cff6ae1258d81e184ffe4f98c09e6671873b2b1d3e915
  program: calcreport 1.0.0
  methods: {}
  values:
    W_in: 16129.0322581 W
    W_in in part load: 170.454545455 W
