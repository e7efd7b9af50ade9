title: Flow from a differential reading
number: CAL-P-0103
project: Cooling water upgrade
company: Example Engineering
tag: FE-105
purpose: Find the flow through FE-105 from the differential read during the performance test.
method: iso5167.orifice
options: {taps: flange, phase: liquid}
inputs:
  dP: {value: 250 mbar, source: test, uncertainty: 1 %}
  D: {value: NPS 4 Sch 40, uncertainty: 0.4 mm}
  d: {value: 50.80 mm, source: test, uncertainty: 0.05 mm}
  rho: {value: 998.2 kg/m3, uncertainty: 0.1 %}
  mu: 1.002 cP
find: Q
sweeps:
  - {vary: dP, from: 10 mbar, to: 500 mbar, points: 8, scale: log, show: [Q, Cd]}
hide: [bore, datasheet]
references:
  test: Performance test record TR-105
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, description: First issue}
