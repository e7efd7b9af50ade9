title: Bevelled orifice in a water line
number: CAL-P-0104
project: Method comparison
company: Example Engineering
purpose: Find the permanent loss through a bevelled plate, and hold it against another program's worked example.
method: orifice.bevelled
inputs:
  Q: 0.005 m3/s
  D: 70.3 mm
  d: 35 mm
  l: 7 mm
  psi: 45 deg
  rho: {value: 998.2061 kg/m3, source: hydraucalc}
  nu: {value: 1.0034e-6 m2/s, source: hydraucalc}
compare:
  C_b: {value: 0.36487, tolerance: 0.01 %, source: hydraucalc}
  lambda: {value: 1.413512, tolerance: 0.01 %, source: hydraucalc}
  K: {value: 24.05392, tolerance: 0.01 %, source: hydraucalc}
  dP_loss: {value: 0.1992118 bar, tolerance: 0.01 %, source: hydraucalc}
  V_c: {value: 7.345876 m/s, tolerance: 0.01 %, source: hydraucalc}
  W_h: {value: 99.6059 W, tolerance: 0.01 %, source: hydraucalc}
references:
  hydraucalc: HydrauCalc 2020b, worked example for a bevelled-edged orifice
conclusion: Every result agrees with HydrauCalc's within 0.01 %.
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, description: First issue}
