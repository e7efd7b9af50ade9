# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 58fc8d53c732d6ee49cd578754bb19b1bd679669e7522ea3435c0bb430c9383a
  status: pass
  results:
    x: '0.4459'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: e59e6a8e5f09ab1a3dd0fc2f44cd4e9e2759d60c534de1717aefde4a214dce00
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 9a58777f356744f884603156114aedb9687bc65219e30f16d5f5f9e33be31126
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: cdac1ba9012ea3a90ee4ab28dcf216ee000cb65a81dc425f13b24cf9c02cf227
  parts:
    spec: ce69f61616fdeaca01c52a751c973e0e079feaad8499aca371e7443d563533f6
  program: calcreport 1.0.0
  methods: {}
  values:
    x: '0.445850781399'
