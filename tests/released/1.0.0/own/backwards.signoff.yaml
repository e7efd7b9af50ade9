# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 59dc65d461a2d998b5957b4475f26d3d413f9e7da847c2a812d10b9bca4bd170
  status: pass
  results:
    L: 6.235 m
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 061d25bd87c5bef94c9d044a3de9f96411262e9a6c38e3b2ff8b0c86c1374b8c
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: c29011cb297c0a659417f613752e5a92b15df1b6410cc2f7a17e7bbd46b5c97f
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 01aa0a9f124a2ba9c96908785db58e16377579f44a3440697143f2adfed392b0
  parts:
    spec: 377133d342333b381023d531dac192ac8262fc2b43e1b3cff012520cee6a4718
    own_methods: 430ce47095dc69e9721e26a537c851b17217caf4afbc8bdef9d08e1832e73d7d
    library: 84655b17f2bee6ee1968fa0b81392e77aa03965569fcb6b71696521492c6a819
  program: calcreport 1.0.0
  methods:
    ../methods/beam.yaml: '2'
  values:
    c: '0.0130208333333'
    L: 6.23514530096 m
    ratio: '519.595441747'
    dT_mean: 10 K
    least: '200'
