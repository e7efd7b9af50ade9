# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 2
versions:
- revision: A
  fingerprint: 63827c7d2b8ec266d2605f9bde0fc9a63c64ebc5ccbb702958e95efc9d88dceb
  status: pass
  results:
    drop: 3.321 %
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 46d68ee649d70b8a50245b917b4ccf82f09bdb06f0a64b6eaabfd4b7b4e48af3
  - role: checked
    name: Checker
    date: '2026-12-21'
    checksum: c6ca9fe74d20e0a0a55951314cded7a9b86f8f5b74c7895a3d2c856d43684be5
  parts:
    spec: da5019332f8b164693de114a1c21333563778d39accbb8b8e6af40467d01bf90
  program: calcreport 1.1.0
  methods: {}
  values:
    rho: 2.062766e-8 ohm*m
    I_total: 17.4 A
    feeder.start.I_on: 17.4 A
    feeder.start.U: 230 V
    feeder.Gate.I_on: 13.9 A
    feeder.Tank_farm.I_on: 8.7 A
    feeder.Pump_house.I_on: 5.2 A
    feeder.Jetty.I_on: 0 A
    feeder.Gate.dU: 2.871370272 V
    feeder.Tank_farm.dU: 2.007071318 V
    feeder.Pump_house.dU: 1.79460642 V
    feeder.Jetty.dU: 0.965374488 V
    feeder.Gate.U: 227.128629728 V
    feeder.Tank_farm.U: 225.12155841 V
    feeder.Pump_house.U: 223.32695199 V
    feeder.Jetty.U: 222.361577502 V
    drop: '0.0332105326'
  scheme: 2
  fluid: {}
