# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 2
versions:
- revision: A
  fingerprint: 9731cb0c76e3e59b1309184edb89ad347093935790e999c129ce3868d0eeeb8a
  status: pass
  results:
    F_max: 34.25 kN
    u: '0.5825'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: ae901bc77e15a4b79947791d5fbd804e1b4758103d378f99cb2f5c343dc8e9fc
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 56dee2caca58c287471a73482093739ddf4384fba295861ae9cfcefa60227364
  parts:
    spec: a0351af9ad8e09f9d7572cee42bbfd34d03dec1a3c8af650c24db69ce27e96c9
  program: calcreport 1.1.0
  methods: {}
  values:
    n: '6'
    x_c: 0.05 m
    y_c: 0.08 m
    J: 0.0406 m2
    M: 12000 N*m
    F_R: 58800 N
    group.B.F_x: -23645.320197 N
    group.A.F_x: -23645.320197 N
    group.C.F_x: 0 N
    group.D.F_x: 0 N
    group.E.F_x: 23645.320197 N
    group.F.F_x: 23645.320197 N
    group.B.F_y: 24778.3251232 N
    group.A.F_y: -4778.32512315 N
    group.C.F_y: -4778.32512315 N
    group.D.F_y: 24778.3251232 N
    group.E.F_y: -4778.32512315 N
    group.F.F_y: 24778.3251232 N
    group.B.F: 34250.0593157 N
    group.A.F: 24123.2990738 N
    group.C.F: 4778.32512315 N
    group.D.F: 24778.3251232 N
    group.E.F: 24123.2990738 N
    group.F.F: 34250.0593157 N
    F_max: 34250.0593157 N
    u: '0.582484001968'
    P_sum: 60000 N
  scheme: 2
  fluid: {}
