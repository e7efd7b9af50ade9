# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: d1959f324690c04518669b5dcdf3ca74cf64602b71bd6f045dad2de5ed6bd4e3
  status: pass
  results:
    x: '0.4459'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 4b047fffbc58834b3f51a4c4c8b9148964dd70d8e9b312267b5e5fbcc1969ea2
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: b637c670a77b3ec1bc4821f491943ae8f80928664b12bd6bf1f55dd65c3c2f9a
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: c26d21b72842cd3272366dd6a96ed07237a57016ea932112ef86859a3926c0fe
  parts:
    spec: 55367ac58c81a59aff8f53c8865f84668e8dc27785b1a960171fc96ff843cfa1
  program: calcreport 1.0.0
  methods: {}
  values:
    x: '0.445850781399'
    x in fold: '4.81003792923'
    x in step 1: '0.190388735365'
    x in step 10: '0.304406847849'
    x in step 11: '0.317782497958'
    x in step 12: '0.331314909522'
    x in step 13: '0.345008892652'
    x in step 14: '0.358869501219'
    x in step 15: '0.372902050303'
    x in step 16: '0.387112135282'
    x in step 17: '0.401505652726'
    x in step 18: '0.416088823336'
    x in step 19: '0.430868217164'
    x in step 2: '0.202536746509'
    x in step 20: '0.445850781399'
    x in step 21: '0.461043871042'
    x in step 22: '0.47645528285'
    x in step 23: '0.492093292979'
    x in step 3: '0.214806940336'
    x in step 4: '0.227202518403'
    x in step 5: '0.239726820294'
    x in step 6: '0.252383331998'
    x in step 7: '0.265175694942'
    x in step 8: '0.278107715763'
    x in step 9: '0.291183376861'
