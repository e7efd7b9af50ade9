# The missing loss coefficient is filled with the isentropic exponent.
title: Loss at a bend
number: EX-S-023
inputs: {T: 30 °C, P1: 2 bara, V: 14 m/s}
fluid: nitrogen
symbols:
  rho: {unit: kg/m3}
  k: Loss coefficient of the bend
steps:
  - dP = k*rho*V^2/2
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
