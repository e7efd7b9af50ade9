# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: cf683125cda585ca07800b5decfd0a04ea5ac41e02a33ac721783520bf490223
  status: warn
  results:
    delta: 3.01 mm
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2a1a68025ec2de969f1e0edec57ede3ad282e149ec3ee87c5b5cbcfe5bd99599
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 35ca0f30f1053a5fa5b2e00faedd2ffbf530f4d4a93efd0ff93465a8d8cc11c2
  parts:
    spec: 36e82c54fae43c817c29acabeca9276ee615a7aa636a6c656a4b3f45d965922d
    own_methods: 430ce47095dc69e9721e26a537c851b17217caf4afbc8bdef9d08e1832e73d7d
    library: 251657a4dde7088593d38226d39ab63605543e7d36ba5342437d23221d843dab
  program: calcreport 1.0.0
  methods:
    ../methods/beam.yaml: '2'
  values:
    c: '0.125'
    delta: 0.00300713735558 m
    ratio: '731.592787378'
    m: 897.350267421 kg
    dT_mean: 10 K
    least: '180'
