# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 0118fd635163f69d40715c2404b6920b49999848bfe72e7f3a530ccaf0811d8a
  status: pass
  results:
    W_shaft: 198.2 W
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 1e9af879bb99b280bcee19ae2b4bd15d2da5892cd6f763bdd87877c5a7b20bba
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: e30c177884bba832ef7c64cf6ac7bae3b7b52b241764f0178700c35ca7064178
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 6013707b91f1d8a2db35d331998fe18b7005306a0da2288a74fc752ea2346ec7
  parts:
    spec: 742e56abe8fdae681e2b84209514cc72897fc94d886537eae50473e48479f8c2
    links: 2da02163f6584f889e0285a64ada07f9c796f6d710cd5702a16f5b0b1acecdc9
  program: calcreport 1.0.0
  methods: {}
  values:
    W_shaft: 198.189536413 W
