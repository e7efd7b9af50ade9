# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 16afa56a5bafc367e600befd103bc9adb078e4b013fbb56c7b48c22adfb28d14
  status: pass
  results:
    dP_loss: 17.20 kPa
    P2: 4.828 bara
    V: 1.864 m/s
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 31da8b22cc4f6fcc94d580208fc922767dc9d1fdba254e75b8afbb8cc079fb57
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgaerLJlTOifk0zQOBsvPR4xIdrH
      SxNIHWqezAZZFHxVkAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAEBRAkuP9H47/5i+QCTmk3bAHvnlIEd3u/G1Y76/XIT7nqhGIgoQHFeq3j
      GhKr1vKFW4DOXCw1nipDTFIO+M6wEL
      -----END SSH SIGNATURE-----
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 4b37f418875cab46a0d2052869d54c2c2f296c9a9b4ad3ba02c79a9c44955666
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgKsnR5bcejQFzENNS9wGktQI5bK
      zcL90pMO3ANliuxQAAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAEDu3VEDK0cyXZqlKemqCIPW5bJyh5QPMpcMnFZ7sbAmzXHISBmnX8fl3Z
      BDOC6RrTSgxnsTPy1LonswLL1lszIH
      -----END SSH SIGNATURE-----
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 0f99043d7debe64afcbef7c5ecbaaf556e9b10a11d389ce5c050eccfc9652900
    signature: |-
      -----BEGIN SSH SIGNATURE-----
      U1NIU0lHAAAAAQAAADMAAAALc3NoLWVkMjU1MTkAAAAgKTHUnSaGs1pBu7Hu6O4IPo1eic
      fpGVbWiAzo/XzziloAAAAKY2FsY3JlcG9ydAAAAAAAAAAGc2hhNTEyAAAAUwAAAAtzc2gt
      ZWQyNTUxOQAAAEAOhVtfcdZ34Cy/kAsQqQOb3ERiQm8TWiaXGpZ8E1Om7CycxINAPavb3E
      wTPp+s9hL35da0ovWSRI0FYnoRXaoM
      -----END SSH SIGNATURE-----
  parts:
    spec: 80a4ff895155d24775a69b21c97f93cf6a752b31300d49e464c9cce6d9f79b7b
    library: 722a9aac82fa43da98acd0b6508ce16c59e6fe73ad1b5590cde46e6c0f6d8fcd
    properties: 35dcb32e53b0b82a49e841584aca300d3f478ca93fc0fdd434592502c4f50cbb
  program: calcreport 1.0.0
  methods:
    pipe.friction: '1'
  values:
    qm: 8.85179555556 kg/s
    A: 0.00476856568358 m2
    V: 1.86405923263 m/s
    nu: 8.00554714825e-7 m2/s
    Re_D: '181433.564398'
    f: '0.0193693548116'
    dP_loss: 17202.8150654 Pa
    P2: 482797.184935 Pa
    dH: 1.7615498908 m
    W_h: 152.913911693 W
