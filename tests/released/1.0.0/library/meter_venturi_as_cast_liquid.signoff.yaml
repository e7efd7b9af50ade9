# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: A
  fingerprint: 06cecfb020ff01950c708293fbfe8940969a5358c1cd364259d4ffe8229a2669
  status: pass
  results:
    qm: 78.33 kg/s
    Q: 283.1 m³/h
    dP_loss: 6.400 kPa
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 048ec4499345d86b96dff7d8ff84fc9feb80c8167e9999475c66c176c7f98c3a
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: 5e5a08d3e380a4b73774c8231e5a8f489fe5ca589ce4b7b2526c0e3530795e88
  - role: approved
    name: Approver
    date: '2026-12-21'
    checksum: 4555972a4b261f507547a9cb0fd0be29d2469dda0003e7d86893a199743576fd
  parts:
    spec: bc2e846f37b457a33843e902a77910fc4475f4ef764574d0794459719abbe8a3
    library: 8314bca5c3175f8237345b237aff55d53a8bee90bec2af9e118aa57f0d928b20
  program: calcreport 1.0.0
  methods:
    iso5167.venturi: '1'
  values:
    beta: '0.55'
    A: 0.0314159265359 m2
    A_o: 0.00950331777711 m2
    nu: 8.53413654618e-7 m2/s
    Cd: '0.984'
    epsilon: '1'
    qm: 78.3301637353 kg/s
    Q: 0.0786447427061 m3/s
    V: 2.50333990997 m/s
    V_o: 8.27550383463 m/s
    Re_D: '586665.070667'
    Re_d: '1066663.76485'
    dP_loss: 6400 Pa
    dH: 0.65523933364 m
    W_h: 503.326353319 W
    V_c: 8.39784131889 m/s
