# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 117017fed757541779b7eba5ced148eaf0bc4b7e687f629e393634b0dc2ee8b6
  status: pass
  results:
    sigma: 58.33 MPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 5a5f263222bb683402b7d0536fc7ea020accaf595ecab222e32ef37052442a1e
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgaerLJlTOifk0zQOBsvPR4xIdrH
      SxNIHWqezAZZFHxVkAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAEAqlnt7vuMA3DqfdCqlbXmAtCpAeKO+hc2QKegbV27KFsai0Jj7SU8UYQ
      27BhEGXReUZw0jEMPSsH8VceU0giIG
      -----END SSH SIGNATURE-----
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 64d97f8399318689cc009ee4e6ef66ecf7c913f7e1a39607ce1b6c1176217cd3
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgKsnR5bcejQFzENNS9wGktQI5bK
      zcL90pMO3ANliuxQAAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAEA4vGRNQcpGTmyPjKF+8q4+cQ+CoDIxsbg6Z+guWUdnvN8i/PuE45dANa
      ovPEkDdBa7kh49MmwvExiikdCMCWYI
      -----END SSH SIGNATURE-----
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 57e202b209c08a9763908f89cb7a9532a24c4ad681ff7d5e9b226ad7a0dfb8c7
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgKTHUnSaGs1pBu7Hu6O4IPo1eic
      fpGVbWiAzo/XzziloAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAEDqn3RrNtrGpg45HxFM1zTKZaQTEyUfFzI6Rdbtsea6wQSEnuQxeKrpoY
      wY3U9ez4Cb1TD9AN8iAOg+sgLl2OwO
      -----END SSH SIGNATURE-----
  parts:
    spec: babef7608f15366aa07e9dbda152188e6fc13e4802f7fe77eb53ac8dfa915f4c
  program: calcreport 1.0.0
  methods: {}
  values:
    sigma: 5.83333333333e7 Pa
