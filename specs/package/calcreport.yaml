# What the calcs of this folder share. Build them with: calcreport build specs/package
title: Pump P-301 minimum-flow bypass
number: REG-P-0300
project: Condensate transfer
company: Example Engineering
inputs:   # the design basis: each calc takes those that it uses
  Q: {value: 20 m3/h, description: Minimum flow of the pump, source: pump}
  D: {value: NPS 3 Sch 40, source: basis}
  rho: {value: 992.2 kg/m3, source: basis}
  mu: {value: 0.653 cP, source: basis}
  Pv: {value: 7.38 kPa(a), source: basis}
references:
  basis: Design basis DB-005, rev 1, section 3
  pump: Pump datasheet DS-P-301, rev 0
