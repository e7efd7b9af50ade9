# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 2
versions:
- revision: ''
  fingerprint: db324ae4647855a0aba10920675f78d06cacac4aa784fea4c9b68d46b497c05b
  status: pass
  results:
    m: 1998 kg
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 2dfd12d5a2bafada93cc2c9e9e59191e8993e4b42b3f064d21a842d953f86242
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 6f4edf0c32dd64c9661e1c5f709cb9a877bf965c1def4b4e0a4b61b00214954c
  parts:
    spec: 8e2ae19468e011176561fbbbe12c729c47bfedecf9c9dbfd8cac04e340904e98
    links: bf8b8ded1f4be45ccb263400dd410313018825b83e053fe280bac6e494f650ec
    properties: fbf0a5af279908ac4e7e79f7a8710c2301f879f6b97028181dca7678474a3bee
  program: calcreport 1.1.0
  methods: {}
  values:
    m: 1997.786 kg
  scheme: 2
  fluid:
    1 water at 293.15 K and 1601325 Pa: CoolProp 8.1.0; liquid; rho 998.8931947606678, mu 0.0010011393563759128, Pv 2339.3181834056754, M 0.018015268, Z 0.01184900383508991, k 1375.2849719101039; water
    1 water at 293.1502931 K and 1601325 Pa: CoolProp 8.1.0; liquid; rho 998.8931335555144, mu 0.0010011321816544537, Pv 2339.3606647327056, M 0.018015268, Z 0.011848992711995021, k 1375.2865588306615; water
    1 water at 293.15 K and 1601326.601 Pa: CoolProp 8.1.0; liquid; rho 998.89319549189, mu 0.0010011393558939218, Pv 2339.3181834056754, M 0.018015268, Z 0.011849015675478358, k 1375.283602543933; water
